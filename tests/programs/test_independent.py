"""Generated puzzles, judged by CaDiCaL on a formula that is written here from the rules.

SUDKIT_THOROUGH=1 checks many more, in a few minutes.
"""

import itertools
import subprocess

from support import THOROUGH, ProgramTest

SYMBOLS = ".123456789ABCDEFG"
IMAGES = {
    "none": lambda row, column, last: (row, column),
    "rotate180": lambda row, column, last: (last - row, last - column),
    "rotate90": lambda row, column, last: (column, last - row),
    "mirror": lambda row, column, last: (row, last - column),
    "flip": lambda row, column, last: (last - row, column),
    "diagonal": lambda row, column, last: (column, row),
}


class Judge:
    """Cells are (grid, row, column), and a puzzle maps its given cells to their digits."""

    def __init__(self, height, width, grids):
        self.side = height * width
        self.cells = list(itertools.product(range(grids), range(self.side), range(self.side)))
        groups = {}
        for cell in self.cells:
            grid, row, column = cell
            for key in (("row", grid, row), ("column", grid, column), ("box", grid, row // height, column // width),
                        ("twins", row, column)):
                groups.setdefault(key, []).append(cell)
        self.houses = [cells for key, cells in groups.items() if key[0] != "twins"]
        self.groups = list(groups.values())

    def parse(self, line):
        return {cell: SYMBOLS.index(symbol) for cell, symbol in zip(self.cells, line, strict=True) if symbol != "."}

    def is_solution(self, grid):
        return all(len({grid[cell] for cell in group}) == len(group) for group in self.groups)

    def has_other_solution(self, puzzle, solution):
        options = {cell: set(range(1, self.side + 1)) for cell in self.cells if cell not in puzzle}
        for group in self.groups:
            given = {puzzle[cell] for cell in group if cell in puzzle}
            for cell in options.keys() & group:
                options[cell] -= given
        number = {choice: index for index, choice in
                  enumerate(((cell, digit) for cell, digits in options.items() for digit in digits), 1)}

        def places(group):
            found = {}
            for cell in options.keys() & group:
                for digit in options[cell]:
                    found.setdefault(digit, []).append(number[cell, digit])
            return list(found.values())

        in_cells = [[number[cell, digit] for digit in digits] for cell, digits in options.items()]
        clauses = in_cells + [variables for house in self.houses for variables in places(house)]
        for variables in in_cells + [variables for group in self.groups for variables in places(group)]:
            clauses += [(-one, -other) for one, other in itertools.combinations(variables, 2)]
        clauses.append([-number[cell, solution[cell]] for cell in options])
        formula = f"p cnf {len(number)} {len(clauses)}\n" + "".join(f"{' '.join(map(str, c))} 0\n" for c in clauses)
        status = subprocess.run(["cadical", "-q", "-n"], input=formula, text=True, capture_output=True).returncode
        return {10: True, 20: False}[status]

    def orbit(self, cell, symmetry):
        grid, *place = cell
        cells = set()
        while (grid, *place) not in cells:
            cells.add((grid, *place))
            place = IMAGES[symmetry](*place, self.side - 1)
        return frozenset(cells)


class Independent(ProgramTest):
    def check(self, height, width, grids, symmetry, count, engine="auto"):
        judge = Judge(height, width, grids)
        request = f"sudgen --box {height}x{width} {'--pair' * (grids - 1)} --symmetry {symmetry} -n {count}"
        made = self.objects(f"{request} --engine {engine} --seed 1 --timeout 0 --json")
        self.assertEqual(len(made), count)
        for entry in made:
            with self.subTest(request=request, index=entry["index"]):
                puzzle, solution = judge.parse(entry["puzzle"]), judge.parse(entry["solution"])
                self.assertTrue(judge.is_solution(solution))
                self.assertLessEqual(puzzle.items(), solution.items())
                self.assertFalse(judge.has_other_solution(puzzle, solution), "not unique")
                for orbit in {judge.orbit(cell, symmetry) for cell in puzzle}:
                    self.assertLessEqual(orbit, puzzle.keys(), "not symmetric")
                    rest = {cell: digit for cell, digit in puzzle.items() if cell not in orbit}
                    self.assertTrue(judge.has_other_solution(rest, solution), "not minimal")

    def test_every_size_and_symmetry(self):
        for box, grids, symmetry in itertools.product(((2, 2), (2, 3), (3, 3), (4, 4)), (1, 2), IMAGES):
            if THOROUGH or box != (4, 4) or symmetry == "rotate90":
                self.check(*box, grids, symmetry, 1)

    def test_digging_by_search(self):
        self.check(3, 3, 2, "none", 100 if THOROUGH else 2, "search")
        self.check(3, 4, 2, "rotate90", 1, "search")
        self.check(4, 4, 2 if THOROUGH else 1, "rotate90", 1, "search")

    def test_many_pairs(self):
        self.check(3, 3, 2, "none", 200 if THOROUGH else 3)
        if THOROUGH:
            self.check(4, 4, 2, "none", 3)
