"""sudconvert's formats, canonical forms, classes and isomorphs."""

from support import EMPTY, EMPTY_16, PUZZLES, SOLUTION, UNIQUE, ProgramTest

KILLER = ".Shape~4x4.Cage~6~R1C1~R1C2~R2C1.Thermo~R2C1~R1C2~R1C1.Cage~8~R3C3~R3C4~R4C3.~R3C2_1"
TRANSPOSED = "".join(UNIQUE[column::9] for column in range(9))
LETTERS = UNIQUE.translate(str.maketrans("123456789", "IHGFEDCBA"))
TEXT_FORMATS = ("line", "csv", "grid", "iss", "fpuzzles", "link")


class Convert(ProgramTest):
    def test_every_format_reads_back_with_its_pencil_marks(self):
        for puzzle in (UNIQUE, ".Shape~9x9.~R1C1_1_2~R5C5_7~R9C9_2_4_6_8", ".Shape~6x6.~R1C1_1_6~R2C2_3",
                       ".Shape~16x16.~R1C1_1_16~R2C2_12"):
            expected = self.lines("sudconvert --format iss", puzzle)
            for option in [f"--format {name}" for name in TEXT_FORMATS] + ["--json"]:
                with self.subTest(puzzle=puzzle, option=option):
                    self.assertEqual(self.lines(f"sudconvert {option} | sudconvert --format iss", puzzle), expected)

    def test_a_solution_does_not_run_into_a_line_of_pencil_marks(self):
        puzzle = ".Shape~4x4.~R1C1_1_4~R1C2_2~R1C3_3~R1C4_4~R2C1_3~R2C3_1~R3C1_2~R3C2_1~R3C3_4"
        self.assertEqual(self.lines("sudconvert --solution | sudconvert --format iss", puzzle), [puzzle])

    def test_symbols_and_pairs_are_kept(self):
        self.assertEqual(self.lines("sudconvert --format grid | sudconvert", LETTERS), [LETTERS])
        pair = PUZZLES / "pair.csv"
        rows = [row for row in pair.read_text().splitlines() if row[:1].isdigit()]
        self.assertEqual(self.lines(f"sudconvert --pair --format line {pair} {pair} | sudconvert --pair"),
                         [*rows, "", *rows])

    def test_a_rule_is_never_dropped_and_costs_one_entry(self):
        batch = f"{KILLER}\n{UNIQUE}\n"
        self.assertEqual(self.lines("sudconvert", batch), [KILLER, UNIQUE])
        result = self.shell("sudconvert --format line", batch, status=2)
        self.assertEqual(result.stdout.split(), ["error", UNIQUE])
        self.assertIn(":1:1: --format line cannot hold the killer cage", result.stderr)
        self.assertEqual(self.lines("sudconvert", f"{UNIQUE}\n{UNIQUE[1:]}\n{UNIQUE}\n", status=1),
                         [UNIQUE, "error", UNIQUE])

    def test_solutions_must_be_unique(self):
        result = self.shell("sudconvert --solution", f"{EMPTY}\n{UNIQUE}\n11{EMPTY[2:]}\n", status=2)
        self.assertEqual(result.stdout.splitlines(), ["error", f"{UNIQUE} {SOLUTION}", "error"])
        self.assertRegex(result.stderr, r"(?s):1:1: .*several solutions.*:3:1: .*no solution")

    def test_canonical_forms(self):
        (self.folder / "letters").write_text(LETTERS)
        forms = self.objects(f"sudconvert --canonical --json {UNIQUE} {TRANSPOSED} letters {EMPTY}")
        self.assertEqual([form["puzzle"] for form in forms], [forms[0]["puzzle"]] * 3 + [EMPTY])
        self.assertEqual([form["automorphisms"] for form in forms], [1, 1, 1, 3359232])
        form, solution = self.shell("sudconvert --canonical --solution", UNIQUE).stdout.split()
        self.assertEqual(self.lines("sudsolve", form), [solution])
        for puzzle, kind in ((KILLER, "a variant"), (EMPTY_16, "a 16x16 grid"),
                             (".Shape~9x9.~R1C1_1_2", "pencil marks")):
            for option in ("--canonical", "--dedupe"):
                self.assert_refused(f"sudconvert {option}", f"not for {kind}", puzzle)

    def test_dedupe_keeps_the_first_of_each_class_on_any_threads(self):
        originals = self.lines("sudgen -n 700 --seed 1 | tee originals")
        self.shell("sudconvert --shuffle -n 3 --seed 2 originals -o copies")
        copies = (self.folder / "copies").read_text().split()
        self.assertEqual(len(set(copies + originals)), 2800)
        for threads in (1, 3):
            self.assertEqual(self.lines(f"sudconvert --dedupe --threads {threads} originals copies"), originals)
            self.assertEqual(self.lines(f"sudconvert --dedupe --threads {threads} copies originals"), copies[::3])
            self.assertEqual(self.lines(f"sudconvert --shuffle -n 3 --seed 2 --threads {threads} originals"), copies)

    def test_shuffles_carry_rules_and_solutions(self):
        for puzzle in (UNIQUE, KILLER):
            images = self.objects("sudconvert --shuffle -n 6 --seed 1 --solution --json", puzzle)
            self.assertGreater(len({image["puzzle"] for image in images}), 2)
            self.assertEqual(self.lines("sudsolve", "\n".join(image["puzzle"] for image in images)),
                             [image["solution"] for image in images])
        self.assertIn("seed", self.shell("sudconvert --shuffle", UNIQUE).stderr)

    def test_senseless_options_are_refused(self):
        self.assert_refused("sudconvert --shuffle --canonical", "undone")
        self.assert_refused("sudconvert -n 2", "goes with --shuffle")
