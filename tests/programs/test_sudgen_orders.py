"""sudgen's few clues, patterns and ratings."""

import re

from support import SOLUTION, THOROUGH, UNIQUE, ProgramTest

HEART = ".xx...xx.x..x.x..xx...x...xx.......xx...x...x.x.....x...x...x.....x.x.......x...."


class Orders(ProgramTest):
    def assert_few_clues(self, clues, count):
        made = self.objects(f"sudgen --clues {clues} -n {count} --seed 1 --json")
        self.assertEqual([81 - each["puzzle"].count(".") for each in made], [clues] * count)
        self.assertEqual(self.lines("sudsolve", "\n".join(each["puzzle"] for each in made)),
                         [each["solution"] for each in made])
        self.assertEqual(self.lines("sudcount --engine sat", "\n".join(each["puzzle"] for each in made)), ["1"] * count)

    def test_18_clues(self):
        self.assert_few_clues(18, 3)

    def test_17_clues(self):
        self.assert_few_clues(17, 20 if THOROUGH else 1)

    def test_seeds_for_21_clues_keep_their_puzzles(self):
        for clues in ("21", "17-21"):
            self.assertEqual(self.lines(f"sudgen --seed 3 --clues {clues}"),
                             ["..5...9.....6...8.2.1......4...2.7...7..1..3...6.4.....8......9.4..3..6.5.......3"])

    def test_a_pattern_is_a_line_or_a_file(self):
        (puzzle,) = self.lines(f"sudgen --seed 1 --pattern {HEART}")
        self.assertEqual(re.sub("[1-9]", "x", puzzle), HEART)
        rows = "".join(" ".join(row) + "\r\n" for row in re.findall(".{9}", HEART.upper().replace(".", "-")))
        for encoding in ("utf-8", "utf-8-sig", "utf-16"):
            (self.folder / "heart.txt").write_bytes(("# a heart\r\n" + rows).encode(encoding))
            self.assertEqual(self.lines("sudgen --seed 1 --pattern heart.txt"), [puzzle])
        self.assertEqual(self.lines("sudgen --seed 1 --pattern -", HEART), [puzzle])
        self.assertEqual(self.lines(f"sudgen --seed 1 --pattern {puzzle}"), [puzzle])

    def test_bad_patterns_are_refused_at_once(self):
        self.shell("printf 'x..\\n.?.\\n' > typo.txt")
        for options, cause in (("missing.txt", "missing.txt: "),
                               ("typo.txt", "typo.txt: line 2, column 2"),
                               (HEART[:-1] + "o", "column 81"),
                               ("." * 18 + "x" * 63, "rows 1 and 2"),
                               (f"{HEART} --side 6", "81 cells, but the grid has 36"),
                               (f"{HEART} --from {SOLUTION}", "given puzzle")):
            self.assert_refused(f"sudgen --timeout 0 --pattern {options}", cause)

    def test_a_pattern_without_puzzles_ends_at_the_time_limit(self):
        for options in ("--side 4 --pattern xxxx....x.......", f"--variant nonconsecutive --pattern {'.' * 81}"):
            result = self.shell(f"sudgen {options} --timeout 0.2 -n 1000", status=3)
            self.assertEqual(result.stdout, "")
            self.assertIn("found no puzzle", result.stderr)

    def test_ratings_are_those_of_sudrate(self):
        for options, rating in (("--rating 3.4", "3.4"), ("--rating 6.2 --symmetry rotate180", "6.2"),
                                (f"--rating 7.2 --from {SOLUTION}", "7.2")):
            rated = self.lines(f"sudgen -n 2 --seed 1 {options} | sudrate")
            self.assertEqual([line.split()[0] for line in rated], [rating] * 2)

    def test_json_has_the_rating_that_was_asked_for(self):
        (made,) = self.objects("sudgen --seed 1 --rating 4.2 --json")
        self.assertEqual((made["rating"], made["difficulty"], made["minimal"]), (4.2, "expert", True))

    def test_senseless_orders_are_refused(self):
        for options, cause in (("--rating hard", "such as 7.2"), ("--rating 6.3", "no puzzle"),
                               ("--rating 3 --pair", "classic 9x9"), ("--rating 7 --difficulty easy", "1.0 to 2.3"),
                               (f"--rating 9- --from {UNIQUE}", "none can go"),
                               ("--uniform -k 4", "up to 9x9"), (f"--uniform --from {SOLUTION}", "uniformly")):
            self.assert_refused(f"sudgen {options} --timeout 0", cause)

    def test_shards_of_walks_join_up(self):
        command = "sudgen -n 5 --seed 2 --clues 20"
        self.assertEqual(self.lines(f"{command} --shard 1/2; {command} --shard 2/2"), self.lines(command))

    def test_uniform_puzzles_keep_their_grid_under_a_grade(self):
        plain, hard = (self.objects(f"sudgen --uniform --seed 1 -n 5 --json {options}")
                       for options in ("", "--difficulty hard"))
        self.assertEqual([made["solution"] for made in plain], [made["solution"] for made in hard])
