"""sudgen's formats, seeds and refusals."""

import hashlib
import re
from xml.etree import ElementTree

from support import EMPTY, PUZZLES, SOLUTION, UNIQUE, ProgramTest, start


class Sudgen(ProgramTest):
    def test_pairs_are_csv_with_an_empty_line_between(self):
        pairs = self.shell("sudgen --pair -k 2 -n 2").stdout
        self.assertRegex(pairs, r"\A(([0-4],){3}[0-4]\n){8}\n(([0-4],){3}[0-4]\n){8}\Z")

    def test_every_text_format_reads_back(self):
        for size in ("-k 2", "--box 2x3", "-k 3", "--box 3x4", "-k 2 --pair", "-k 3 --pair"):
            pair = "--pair" if "pair" in size else ""
            for form in ("line", "csv", "grid", "line --solution"):
                self.assertEqual(self.lines(f"sudgen {size} -n 3 --format {form} | sudcount {pair}"), ["1"] * 3)

    def test_json(self):
        (made,) = self.objects("sudgen --json --seed 5")
        self.assertEqual(list(made), ["puzzle", "solution", "clues", "minimal", "seed", "index", "difficulty",
                                      "box", "pair"])
        self.assertEqual(self.lines(f"sudsolve {made['puzzle']}"), [made["solution"]])
        self.assertEqual(made["clues"], 81 - made["puzzle"].count("."))
        self.assertEqual([made["minimal"], made["seed"], made["index"]], [True, 5, 0])

    def test_runs_started_together_differ_and_their_seeds_repeat_them(self):
        runs = [process.communicate() for process in [start(["sudgen"]) for _ in range(8)]]
        self.assertEqual(len({puzzle for puzzle, _ in runs}), 8)
        seed = re.search(r"seed (\d+)", runs[0][1])[1]
        self.assertEqual(self.shell(f"sudgen --seed {seed}").stdout, runs[0][0])

    def test_the_samples_are_what_their_commands_print_on_any_platform(self):
        for name in ("easy.txt", "hard.txt", "unique.txt", "pair.csv"):
            comment, *puzzles = (PUZZLES / name).read_text().splitlines()
            self.assertEqual(self.lines(comment.split(": ")[1]), puzzles)

    def test_no_repeat_in_a_million(self):
        with start(["sudgen", "-n", "1000000", "--seed", "1"]) as process:
            seen = {hashlib.md5(line.encode()).digest() for line in process.stdout}
        self.assertEqual(len(seen), 1_000_000)

    def test_a_timeout_gives_a_unique_puzzle_that_is_not_called_minimal(self):
        (made,) = self.objects("sudgen -k 6 --timeout 0.01 --json --seed 1", status=3)
        self.assertFalse(made["minimal"])
        self.assertEqual(self.lines("sudcount --limit 2", made["puzzle"]), ["1"])

    def test_from_digs_within_the_given_clues(self):
        dense = SOLUTION[:40] + UNIQUE[40:]
        for made in self.objects("sudgen --from - -n 3 --json", dense):
            self.assertTrue(made["minimal"])
            self.assertEqual(made["solution"], SOLUTION)
            self.assertTrue(all(new in (".", old) for new, old in zip(made["puzzle"], dense)))
        self.assert_refused(f"sudgen --from {EMPTY}", "more than one solution")
        self.assert_refused(f"sudgen --from 11{EMPTY[2:]}", "no solution")
        self.assert_refused(f"sudgen --from {UNIQUE} --symmetry mirror", "lacks the symmetry")

    def test_from_refuses_at_once_what_a_puzzle_cannot_give_and_goes_on(self):
        easy, expert = (self.lines(f"sed -n 2p {PUZZLES}/{name}.txt")[0] for name in ("easy", "hard"))
        for engine in ("auto", "sat"):
            result = self.shell(f"sudgen --from - --difficulty hard --timeout 0 --engine {engine}",
                                f"{easy}\n{expert}\n{SOLUTION}\n", status=2)
            self.assertRegex(result.stderr, r":1:1: this puzzle is easy, .* none can go")
            self.assertIn(":2:1: this puzzle is expert already", result.stderr)
            self.assertEqual(self.lines("sudsolve", result.stdout), [SOLUTION])
        self.assert_refused(f"sudgen --from {UNIQUE} --clues 20-23 --timeout 0", "none can go")

    def test_impossible_requests_are_refused_and_unlikely_ones_end(self):
        self.assert_refused("sudgen --clues 16", "fewer than 17 clues")
        for request in ("--clues 17 --symmetry rotate180", "-k 2 --difficulty expert"):
            result = self.shell(f"sudgen {request} --timeout 0.2", status=3)
            self.assertEqual(result.stdout, "")
            self.assertIn("found no puzzle", result.stderr)

    def test_qqwings_simple_and_easy_puzzles_grade_easy(self):
        self.shell("for level in simple easy; do qqwing --generate 15 --one-line --difficulty $level; done > q.txt")
        graded = self.objects("sudgen --from q.txt --json")
        self.assertEqual([made["puzzle"] for made in graded], self.lines("cat q.txt"))
        self.assertEqual({made["difficulty"] for made in graded}, {"easy"})

    def test_svg_is_well_formed_and_shows_every_digit(self):
        page = ElementTree.fromstring(self.shell("sudgen -n 7 --clues 30 --solution --format svg").stdout)
        digits = [text for text in page.iter("{http://www.w3.org/2000/svg}text") if len(text.text) == 1]
        self.assertEqual(len(digits), 7 * (30 + 81))
        self.assertEqual(page.get("height"), f"{4 * 297}mm")
