"""The ways to give one puzzle, and the jobs on it."""

import copy
import gzip
import json
import operator
import pickle
import warnings
from decimal import Decimal
from itertools import islice
from xml.etree import ElementTree

import numpy as np
import sudkit
from support import EMPTY, EMPTY_16, PUZZLES, SOLUTION, UNIQUE, ProgramTest

CELLS = [int(cell) for cell in UNIQUE.replace(".", "0")]
ROWS = [CELLS[start:start + 9] for start in range(0, 81, 9)]
THREE = "12..3......1...."


def changed(value):
    return [[value if (row, column) == (1, 2) else ROWS[row][column] for column in range(9)] for row in range(9)]


class Reading(ProgramTest):
    def test_every_way_gives_the_same_puzzle(self):
        path = self.folder / "é puzzle.txt.gz"
        path.write_bytes(gzip.compress(UNIQUE.encode()))
        ways = [UNIQUE.encode(), np.str_(UNIQUE), path, str(path), ROWS, CELLS, tuple(map(tuple, ROWS)),
                json.dumps(ROWS), [[cell or None for cell in row] for row in ROWS], list(np.array(ROWS)),
                [[str(cell or ".") for cell in row] for row in ROWS], [UNIQUE[at:at + 9] for at in range(0, 81, 9)],
                [[[cell] if cell else list(range(1, 10)) for cell in row] for row in ROWS],
                np.array(CELLS), np.asfortranarray(ROWS, float), np.array(ROWS, ">i2"), sudkit.read(UNIQUE)]
        for way in ways:
            with self.subTest(way):
                self.assertEqual(str(sudkit.Puzzle(way)), UNIQUE)
                self.assertEqual(sudkit.count(way), 1)
        self.assertEqual(len({sudkit.Puzzle(way) for way in ways}), 1)

    def test_the_short_way_to_a_count_agrees_with_the_long_one(self):
        for grid in sudkit.generate_many(20, seed=2)[0]:
            grid[4] = 0
            expected = sudkit.count(sudkit.Puzzle(grid))
            for way in (grid, grid.T, grid.astype(np.int8), grid.tolist(), str(sudkit.Puzzle(grid))):
                self.assertEqual(sudkit.count(way), expected)
        self.assertRaisesRegex(ValueError, "r2c3 holds 10", sudkit.count, np.array(changed(10), np.uint8))
        self.assertRaisesRegex(ValueError, "text:1:", sudkit.count, UNIQUE[:40] + "!" + UNIQUE[41:])

    def test_a_puzzle_comes_back_from_each_of_its_forms(self):
        for options in ({}, {"pair": True}, {"box": (3, 2)}, {"side": 16, "clues": 200}, {"side": 36, "clues": 1290}):
            puzzle = sudkit.generate(seed=1, **options).puzzle
            for form in (puzzle.tolist(), np.asarray(puzzle), puzzle.cells, str(puzzle), sudkit.to_text(puzzle, "csv")):
                self.assertEqual(sudkit.Puzzle(form, box=puzzle.box, pair=puzzle.pair), puzzle)
            self.assertEqual(eval(repr(puzzle), vars(sudkit)), puzzle)

    def test_bad_input_names_its_place_and_cause(self):
        cases = [(UNIQUE[:80], "text:1:1: found 80 cells"), ("", "no puzzle"), ("lost.txt", "nor is there a file"),
                 ("\udcff" * 81, "text:1"),
                 (f"{UNIQUE}\n{UNIQUE}", "text:2:1: found 2 puzzles"), (changed(10), "r2c3 holds 10"),
                 (ROWS[:8], r"shape \(8, 9\)"), ([], r"shape \(0,\)"), ([[1] * 5] * 5, "side of 5"),
                 ([ROWS[0][:8], *ROWS[1:]], "row 1 has 8 cells, expected 9"), (np.zeros((3, 27)), r"\(3, 27\)")]
        cases += [(changed(bad), "r2c3 holds something else") for bad in (-1, 257, 1.5, float("nan"), True, 10**30)]
        for source, cause in cases:
            with self.subTest(source), self.assertRaisesRegex(ValueError, cause):
                sudkit.count(source)
        self.assertRaises(FileNotFoundError, sudkit.count, self.folder / "missing.txt")
        self.assertRaises(TypeError, sudkit.count, 5)

    def test_bad_options_are_refused(self):
        for options in ({"limit": 0}, {"limit": -1}, {"engine": "quick"}, {"timeout": -1}, {"timeout": float("nan")},
                        {"threads": 2000}, {"box": (1, 9)}, {"box": 4}, {"variant": "knight"}, {"symbols": "aab"}):
            with self.subTest(options):
                self.assertRaises(ValueError, sudkit.count, UNIQUE, **options)
        for options in ({"limt": 2}, {"limit": 2.5}, {"progress": True}):
            self.assertRaises(TypeError, sudkit.count, UNIQUE, **options)
        self.assertRaisesRegex(ValueError, "its own", sudkit.count, sudkit.Puzzle(UNIQUE), variant="diagonal")

    def test_a_doubtful_reading_warns_at_the_callers_line(self):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            sudkit.read_all(PUZZLES / "pair.csv")
        self.assertEqual([(warning.filename, "pair" in str(warning.message)) for warning in caught], [(__file__, True)])

    def test_puzzles_pickle_with_their_rules_and_draw_themselves(self):
        made = [sudkit.generate(seed=1, **options) for options in (
            {"symbols": "αβγδ"}, {"side": 5, "variant": "jigsaw"}, {"side": 4, "variant": "killer", "pair": True},
            {"variant": "samurai", "clues": 300})]
        for generated in made:
            for again in (pickle.loads(pickle.dumps(generated)), copy.deepcopy(generated)):
                self.assertEqual((again, str(again.puzzle)), (generated, str(generated.puzzle)))
            self.assertEqual(sudkit.solve(generated.puzzle), generated.solution)
            self.assertTrue(ElementTree.fromstring(generated.puzzle._repr_svg_()).tag.endswith("svg"))
        self.assertIn("α", made[0].solution._repr_svg_())
        self.assertNotEqual(sudkit.Puzzle(THREE), sudkit.Puzzle(THREE, variant="diagonal"))


class Jobs(ProgramTest):
    def test_an_exact_count_is_an_int(self):
        count = sudkit.count(EMPTY)
        self.assertEqual((json.dumps(count), count.status, count.engine), ("6670903752021072936960", "exact", "bands"))
        self.assertEqual(pickle.loads(pickle.dumps(count)).engine, "bands")
        self.assertEqual([sudkit.count(THREE, engine=engine) for engine in ("sat", "search")], [3, 3])
        self.assertFalse(sudkit.count("11" + "." * 14))

    def test_a_count_that_was_cut_short_passes_for_no_number(self):
        bounds = [sudkit.count(THREE, 2), sudkit.count(UNIQUE, 1), sudkit.count("." * 625, timeout=1e-9)]
        self.assertEqual([(str(bound), bound.status) for bound in bounds],
                         [(">=2", "limit"), (">=1", "limit"), (">=0", "timeout")])
        for bound in bounds:
            number = bound.at_least
            self.assertFalse(bound == number or number == bound or bound in {number} or np.int64(number) == bound)
            self.assertTrue(bound != number and bound >= number and not bound < number)
            self.assertEqual(pickle.loads(pickle.dumps(bound)), bound)
            for unknown in (int, float, operator.index, lambda count: count > number, lambda count: count <= number):
                self.assertRaises(ValueError, unknown, bound)
        self.assertRaises(ValueError, bool, bounds[2])

    def test_estimates(self):
        estimate = sudkit.estimate("." * 64, seed=1)
        self.assertTrue(estimate.low < 29136487207403520 < estimate.high and not estimate.exact)
        self.assertEqual(sudkit.estimate(THREE), sudkit.Estimate(Decimal(3), Decimal(3), Decimal(3), True))
        self.assertRaises(TimeoutError, sudkit.estimate, EMPTY_16, timeout=1e-9)

    def test_candidates_agree_with_the_solutions(self):
        grids = [solution.cells for solution in sudkit.solutions(THREE)]
        shares = tuple({digit: column.count(digit) for digit in column} for column in zip(*grids))
        found = sudkit.candidates(THREE)
        self.assertEqual((found.count, found.cells), (3, shares))
        self.assertEqual(found.puzzle.pencil_marks, tuple(map(frozenset, shares)))
        self.assertEqual(sudkit.candidates(THREE, 2).cells[2], {3: sudkit.LowerBound(2, "limit"), 4: 1})
        undecided = sudkit.candidates(EMPTY_16, timeout=1e-9).cells[0]
        self.assertEqual([count.status for count in undecided.values()], ["timeout"] * 16)

    def test_solving_tells_none_from_unknown(self):
        self.assertEqual([str(sudkit.solve(UNIQUE, method=method)) for method in ("auto", "mac")], [SOLUTION] * 2)
        self.assertIsNone(sudkit.solve("11" + "." * 14))
        self.assertRaises(TimeoutError, sudkit.solve, "." * 625, timeout=1e-9)

    def test_solutions_stream(self):
        self.assertEqual(len(set(sudkit.solutions("." * 16))), 288)
        self.assertEqual(len(set(sudkit.solutions(EMPTY, 700))), 700)
        self.assertEqual([grid.clues for grid in islice(sudkit.solutions(EMPTY_16), 2)], [256, 256])
        self.assertRaises(TimeoutError, next, sudkit.solutions("." * 4096, timeout=1e-9))
        self.assertRaises(ValueError, sudkit.solutions, "no puzzle")

    def test_ratings_are_those_of_sudrate(self):
        lines = self.lines("sudgen -n 8 --seed 1") + ["..3..1....2..4.."]
        self.assertEqual([str(sudkit.rate(line)) for line in lines], self.lines("sudrate", "\n".join(lines)))
        self.assertRaises(ValueError, sudkit.rate, THREE)
        rating = sudkit.rate(UNIQUE, steps=True)
        placed = dict(step.placed for step in rating.steps if step.placed)
        self.assertEqual("".join(str(placed.get(cell, given)) for cell, given in enumerate(UNIQUE)), SOLUTION)
        self.assertEqual(max(step.rating for step in rating.steps), float(rating))

    def test_isomorphs(self):
        other = sudkit.shuffle(UNIQUE, seed=1)
        self.assertNotEqual(str(other), UNIQUE)
        self.assertEqual(sudkit.solve(other), sudkit.shuffle(SOLUTION, seed=1))
        self.assertEqual([str(sudkit.canonical(other))], self.lines(f"sudconvert --canonical {UNIQUE}"))
        self.assertEqual(sudkit.automorphisms(EMPTY), 2 * 6**8)
        self.assertRaises(ValueError, sudkit.canonical, EMPTY_16)

    def test_each_option_generates_what_sudgen_does(self):
        pattern = "".join("." if cell == "." else "x" for cell in UNIQUE[:54] + SOLUTION[54:])
        cases = {"": {}, "--pair -k 2": {"pair": True, "box": 2}, "--clues 30-33": {"clues": (30, 33)},
                 "--rating 2.6-4.2": {"rating": (2.6, 4.2)}, "--rating 7-": {"rating": (7, None)},
                 "--uniform --side 6": {"uniform": True, "side": 6}, f"--pattern {pattern}": {"pattern": pattern},
                 f"--pattern={pattern}": {"pattern": np.array(list(pattern)).reshape(9, 9) == "x"},
                 "--even -k 5 --clues 600": {"even": True, "box": "5x5", "clues": 600},
                 "--engine sat --box 2x3": {"engine": "sat", "box": (2, 3)}, "--symbols abcd": {"symbols": "abcd"},
                 "--difficulty hard --symmetry flip": {"difficulty": "hard", "symmetry": "flip"},
                 "-k 2 --variant killer,diagonal": {"side": 4, "variant": ["diagonal", "killer"]},
                 f"--from {SOLUTION}": {"origin": SOLUTION},
                 f"--from {THREE} --complete": {"origin": THREE, "complete": True}}
        for flags, options in cases.items():
            with self.subTest(flags):
                printed = self.objects(f"sudgen --json --seed 7 -n 2 {flags}")[1]
                made = sudkit.generate(seed=7, index=1, **options)
                self.assertEqual((str(made.puzzle), made.solution.line, made.minimal),
                                 (printed["puzzle"], printed["solution"], printed["minimal"]))

    def test_generation_tells_its_seed_and_refuses_nonsense(self):
        fresh = sudkit.generate()
        self.assertEqual(sudkit.generate(seed=fresh.seed), fresh)
        self.assertNotEqual(sudkit.generate().seed, fresh.seed)
        for options in ({"clues": 16}, {"clues": (30, 25)}, {"rating": (4, 2)}, {"rating": 7.25}, {"seed": -1},
                        {"rating": 3, "pair": True}, {"side": 7}, {"difficulty": "evil"}, {"pattern": ""},
                        {"pattern": "xx?"}, {"origin": THREE}, {"rating": float("nan")}, {"clues": "many"}):
            with self.subTest(options):
                self.assertRaises(ValueError, sudkit.generate, **options)
        self.assertRaises(TimeoutError, sudkit.generate, clues=17, symmetry="rotate180", timeout=0.02)

    def test_writing(self):
        puzzles, solutions = sudkit.generate_many(3, seed=1)
        for format in ("line", "csv", "grid", "iss", "link"):
            self.assertEqual(sudkit.to_text(puzzles, format, solutions=solutions),
                             self.shell(f"sudgen -n 3 --seed 1 --solution --format {format}").stdout)
        self.assertRaisesRegex(ValueError, r"puzzles\[0\].*not solve", sudkit.to_text, puzzles,
                               solutions=solutions[::-1])
        self.assertRaisesRegex(ValueError, "cannot hold", sudkit.to_text, THREE, "line", variant="diagonal")
        self.assertIn("<b>é", "".join(ElementTree.fromstring(sudkit.to_svg(puzzles, title="<b>é")).itertext()))
        (self.folder / "book.pdf").write_bytes(sudkit.to_pdf(puzzles, solutions=solutions, per_page=2, paper="letter"))
        self.assertRegex(self.shell("pdfinfo book.pdf").stdout, r"(?s)Pages: +4\n.*letter")
        self.assertIn(sudkit.rate(puzzles[2]).grade, self.shell("pdftotext book.pdf -").stdout)
