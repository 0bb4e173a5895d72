"""Variants through sudsolve, sud2sat, sat2sud and sudlab."""

import csv
from xml.etree import ElementTree

from support import SOLUTION, UNIQUE, ProgramTest

KILLER = (".Shape~4x4.Cage~6~R1C1~R1C2~R2C1.Thermo~R2C1~R1C2~R1C1.Sum~8~R3C3~R3C4~R4C3"
          ".GreaterThan~R1C3~R1C4.~R3C2_1")
KILLER_SOLUTION = "3241142321344312"
JIGSAW = ".Shape~5x5.NoBoxes.Jigsaw~0001100111222332243344443.~R1C1_1~R1C2_2~R1C3_3~R2C1_4"
SAMURAI = "".join("0" if any(0 <= row - top < 9 and 0 <= column - left < 9
                             for top, left in ((0, 0), (0, 12), (6, 6), (12, 0), (12, 12))) else "."
                  for row in range(21) for column in range(21))


class VariantOutput(ProgramTest):
    def test_solutions_come_in_every_format(self):
        self.assertEqual(self.lines("sudsolve --all", KILLER), [KILLER_SOLUTION])
        self.assert_refused("sudsolve --format fpuzzles", "cannot hold the sum at r3c3; --format iss can", KILLER)
        caged = KILLER.replace(".Sum", ".Cage")
        for name in ("iss", "fpuzzles", "link"):
            self.assertEqual(self.lines(f"sudsolve --format {name} | sudsolve --all", caged), [KILLER_SOLUTION])
        self.assertEqual([len(row) for row in self.lines("sudsolve --format grid", SAMURAI)], [21] * 21)
        self.assertEqual(self.lines("sudsolve | sudcount", SAMURAI), ["1"])
        drawing = ElementTree.fromstring(self.shell("sudsolve --format svg", f"{KILLER}\n{JIGSAW}\n{SAMURAI}").stdout)
        self.assertEqual(drawing.get("height"), "891mm")

    def test_json_keeps_the_rules_with_the_puzzle_alone(self):
        answer, = self.objects("sudsolve --json", KILLER)
        self.assertEqual((answer["puzzle"], answer["solution"]), (KILLER, KILLER_SOLUTION))
        self.assertEqual(self.lines("sudsolve --json | sudcount", JIGSAW), self.lines("sudcount", JIGSAW))

    def test_a_refusal_costs_one_entry(self):
        for options in ("", "--all"):
            result = self.shell(f"sudsolve --method mac {options}", f"{KILLER}\n{UNIQUE}\n", status=2)
            self.assertEqual(result.stdout.split(), ["error", SOLUTION])
            self.assertIn(":1:1: the CSP methods", result.stderr)
        self.assert_refused("sudsolve --format link", "cannot hold a samurai; --format iss can", SAMURAI)

    def test_formulas_go_through_another_solver(self):
        for puzzle in (KILLER, JIGSAW, SAMURAI):
            (self.folder / "puzzle").write_text(puzzle)
            for encoding in ("minimal", "compact", "segments") if puzzle != SAMURAI else ("extended",):
                solution, = self.lines(f"sud2sat --encoding {encoding} puzzle | cadical | sat2sud --puzzle puzzle")
                self.assertEqual(len(solution), {KILLER: 16, JIGSAW: 25, SAMURAI: 441}[puzzle])
        (self.folder / "puzzle").write_text(KILLER)
        self.assertEqual(self.lines("sud2sat --named puzzle | sudsolve --cnf | sat2sud --puzzle puzzle"),
                         [KILLER_SOLUTION])
        for puzzle in (KILLER, JIGSAW):
            self.assertIn("pass --puzzle", self.shell("sud2sat | cadical | sat2sud", puzzle, status=1).stderr)

    def test_a_model_is_checked_by_the_rules_that_are_given(self):
        result = self.shell("sud2sat | cadical | sat2sud --variant nonconsecutive", UNIQUE, status=1)
        self.assertIn("it breaks the banned difference rule", result.stderr)

    def test_teaching_subsets_say_what_they_leave_out(self):
        result = self.shell("sud2sat --rules cells,rows,columns,boxes", KILLER)
        self.assertEqual(result.stdout, self.shell("sud2sat", ".........1......").stdout)
        self.assertIn("left out", result.stderr)
        self.assertEqual(self.lines("sud2sat --rules cells,rows,columns,boxes,variant", KILLER),
                         self.lines("sud2sat", KILLER))
        self.assert_refused("sud2sat --rules cells,variant", "needs cells, rows and columns", KILLER)
        self.assertEqual(self.lines("sud2sat --named --rules cells --region r21c21", SAMURAI)[1], "-21_21_1 -21_21_2")

    def test_experiments_keep_the_rules(self):
        (self.folder / "jigsaw").write_text(JIGSAW)
        self.shell("sudlab removal --engine search --dir . jigsaw; sudlab encodings --dir . jigsaw")
        with open(self.folder / "removal.csv", encoding="utf-8") as file:
            counts = [row["count"] for row in csv.DictReader(file)]
        self.assertEqual([counts[0], counts[-1]], self.lines("sudcount", f"{JIGSAW}\n{JIGSAW.split('.~')[0]}"))
        self.assert_refused("sudlab strategies --dir . -", "cannot take the killer cage rule", KILLER)
