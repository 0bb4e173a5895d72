"""sudrate, as its users run it."""

import re

from support import EMPTY, PUZZLES, ROOT, SOLUTION, UNIQUE, ProgramTest

CHAINS = "58..2.6...3..87..4......3....5..4..9.7...6............2.8...5....98...16.435...9."
PEARL = "18.....9...9.1...2..2.5.8.......7.4....19...63..........56..2........379....8..6."
DYNAMIC = ".1..8..5.......29.....3......6.......4.8..7..7...2.8.12..71...948.9..1....1.....4"
BEYOND = "".join(re.findall(r'"([.1-9]{81})"', (ROOT / "tests/rater/rated_puzzles.hpp").read_text())[-9:])


class Sudrate(ProgramTest):
    def test_a_line_has_the_rating_and_the_grade(self):
        self.assertEqual(self.lines("sudrate", "\n".join([CHAINS, DYNAMIC, PEARL, SOLUTION])),
                         ["7.2 expert", "8.9 expert", "3.4 hard", "0.0 easy"])

    def test_a_lower_bound_cannot_pass_for_a_rating(self):
        self.assertEqual(self.lines("sudrate", BEYOND), [">=9.5 expert"])
        self.assertIn("chains within chains", self.lines("sudrate --steps", BEYOND)[-1])
        (answer,) = self.objects("sudrate --json", BEYOND)
        self.assertEqual([answer[key] for key in ("status", "rating", "at_least", "diamond", "solved")],
                         ["beyond", None, 9.5, 2.6, False])

    def test_the_steps_as_data_fill_the_grid(self):
        (answer,) = self.objects(f"sudrate --json {PEARL}")
        self.assertEqual([answer[key] for key in ("status", "rating", "pearl", "diamond", "difficulty")],
                         ["rated", 3.4, 2.6, 2.6, "hard"])
        cells = list(PEARL)
        for placed in filter(None, (step["placed"] for step in answer["steps"])):
            cells[9 * placed["row"] + placed["column"] - 10] = placed["digit"]
        self.assertEqual(["".join(cells)], self.lines(f"sudsolve {PEARL}"))
        words = self.lines(f"sudrate --steps {PEARL}")[1:]
        self.assertEqual([line.partition(": ")[2] for line in words], [step["text"] for step in answer["steps"]])

    def test_steps_use_the_puzzle_s_symbols(self):
        letters = UNIQUE.translate(str.maketrans("123456789", "ABCDEFGHI"))
        self.assertRegex(self.lines(f"sudrate --steps --symbols ABCDEFGHI {letters}")[1], r"So r.c. is [A-I]\.$")

    def test_a_puzzle_without_one_solution_is_an_error_and_the_rest_are_rated(self):
        result = self.shell("sudrate", "\n".join([EMPTY, CHAINS, "2" + UNIQUE[1:-1] + "1", PEARL]), status=2)
        self.assertEqual(result.stdout.splitlines(), ["error", "7.2 expert", "error", "3.4 hard"])
        self.assertRegex(result.stderr, r"(?s):1\b.*more than one solution.*:3\b.*no solution")

    def test_other_rules_get_what_applies(self):
        for options in ("--box 2x3", "--pair -k 2", "--variant diagonal", "--box 2x3 --variant jigsaw"):
            with self.subTest(options):
                (made,) = self.objects(f"sudgen --seed 1 --json {options} | tee made")
                self.assertEqual(self.lines("sudrate made"), ["- " + made["difficulty"]])
        self.assertEqual(self.lines("sudgen --seed 1 --box 2x3 --variant killer --json | sudrate"), ["- -"])

    def test_a_timeout_is_not_a_rating(self):
        self.assertEqual(self.lines(f"sudrate --steps --timeout 0.000001 {DYNAMIC}", status=3), ["timeout"])
        (answer,) = self.objects(f"sudrate --json --timeout 0.000001 {DYNAMIC}", status=3)
        self.assertEqual([answer[key] for key in ("status", "rating", "pearl", "steps")], ["timeout", None, None, []])

    def test_threads_change_nothing(self):
        command = f"sudrate --steps {PUZZLES / 'hard.txt'} --threads"
        self.assertEqual(self.lines(f"{command} 1"), self.lines(f"{command} 3"))
