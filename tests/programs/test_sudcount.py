"""sudcount's lines, JSON keys and exit statuses."""

import re

from support import EMPTY, EMPTY_16, PROGRAMS, PUZZLES, UNIQUE, ProgramTest


class Sudcount(ProgramTest):
    def test_one_line_for_each_puzzle_with_errors_in_place(self):
        batch = "\n".join([UNIQUE, UNIQUE[1:], "11" + EMPTY[2:], "." * 16])
        result = self.shell("sudcount", batch, status=1)
        self.assertEqual(result.stdout.split(), ["1", "error", "0", "288"])
        self.assertIn("<stdin>:2:1: found 80 cells", result.stderr)
        self.assertIn("<stdin>:3:1: note: the givens at r1c1 and r1c2 clash", result.stderr)

    def test_inputs_are_files_standard_input_or_puzzles(self):
        dashed = UNIQUE.replace(".", "-")
        command = f"sudcount --limit 2 {PUZZLES}/unique.txt - {EMPTY} {dashed} missing.txt"
        self.assertEqual(self.lines(command, UNIQUE, status=1), ["1", "1", ">=2", "1", "error"])
        self.assertEqual(self.lines(f"sudcount --pair {PUZZLES}/pair.csv"), ["1"])

    def test_json(self):
        name = 'a "quoted" name'
        good, bad = self.objects(f"sudcount --json {EMPTY} '{name}'", status=1)
        self.assertEqual(list(good), ["puzzle", "clues", "count", "status", "engine", "seconds",
                                      "box", "pair", "file", "line"])
        self.assertEqual(list(good.values())[:5], [EMPTY, 0, "6670903752021072936960", "exact", "bands"])
        self.assertEqual(bad["status"], "error")
        self.assertIn(name, bad["error"])

    def test_a_timeout_is_a_lower_bound_and_suggests_an_estimate(self):
        for arguments in (f"--engine sat {EMPTY}", f"--engine search {EMPTY}", EMPTY_16):
            result = self.shell(f"sudcount --timeout 0.2 {arguments}", status=3)
            self.assertRegex(result.stdout, r"^>=\d+\n$")
            self.assertIn("--estimate", result.stderr)

    def test_estimates(self):
        exact, sampled = self.lines(f"sudcount --estimate --seed 1 --timeout 0 {UNIQUE} {'.' * 64}")
        self.assertEqual(exact, "1")
        middle, low, high = map(float, re.fullmatch(r"~(\S+) \[(\S+), (\S+)]", sampled).groups())
        self.assertLess(low, middle)
        self.assertLess(middle, high)
        self.assertAlmostEqual(middle / 29136487207403520, 1, delta=0.02)
        hurried = self.shell(f"sudcount --estimate --timeout 0.01 {'.' * 625}", status=3)
        self.assertRegex(hurried.stdout, r"^>=\d+\n$")
        self.assertIn("too few successful samples", hurried.stderr)

    def test_output_does_not_depend_on_threads_or_simd_level(self):
        self.shell("sudgen -n 1500 --seed 1 | sed 's/[1-9]/./' > batch.txt")
        expected = self.lines("sudcount --threads 1 batch.txt")
        self.assertGreater(len(set(expected)), 100)
        self.assertEqual(self.lines("SUDKIT_SIMD=portable sudcount --threads 5 batch.txt"), expected)

    def test_wrong_usage(self):
        for option in ("--limit 0", "--timeout -1", "--timeout nan", "--threads 0", "-k 9", "--box 1x9",
                       "--engine fast", "--shard 0/2", "--shard 3/2", "--symbols AAB", "--limi"):
            self.assert_refused(f"sudcount {option} {UNIQUE}", option.split()[0])
        self.assert_refused(f"sudcount --engine bands {EMPTY_16}", "only single 9x9 grids")

    def test_every_program_has_help_and_a_version(self):
        for program in PROGRAMS:
            self.assertIn("Examples:", self.lines(f"{program} --help"))
            self.assertRegex(self.shell(f"{program} --version").stdout, r"CryptoMiniSat \d.*\nSIMD level: \w+")
