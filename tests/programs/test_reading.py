"""What the programs read: their own output, open pipes, several files, and solvers' results."""

import select
import xml.dom.minidom

from support import SOLUTION, UNIQUE, ProgramTest, start

TWO_SOLUTIONS = ".2.4.4.221434321"


def model_of(solution):
    side = round(len(solution) ** 0.5)
    return [(cell * side + digit) * (1 if int(symbol) == digit else -1)
            for cell, symbol in enumerate(solution) for digit in range(1, side + 1)]


class OwnOutput(ProgramTest):
    def test_json_reads_back_with_its_box_and_pair(self):
        for options in ("", "--box 3x2", "--box 3x2 --pair", "--box 2x6"):
            self.shell(f"sudgen {options} -n 2 --seed 1 --json > made.jsonl")
            solutions = [made["solution"] for made in self.objects("cat made.jsonl")]
            for through in ("cat", "sudcount --json", "sudsolve --json", "sudsolve --all --json --stats", "gzip <"):
                with self.subTest(options=options, through=through):
                    answers = self.objects(f"{through} made.jsonl | sudsolve --json")
                    self.assertEqual([answer["solution"] for answer in answers], solutions)
            solved = "head -1 made.jsonl | sud2sat | (cadical; true)"
            (answer,) = self.objects(f"{solved} | sat2sud {options} --json | sudsolve --json")
            self.assertEqual(answer["solution"], solutions[0])

    def test_symbols_in_any_alphabet(self):
        greek = "--symbols αβγδεζηθι"
        in_greek = str.maketrans("123456789", "αβγδεζηθι")
        self.assertEqual(self.lines(f"sudsolve {greek} {UNIQUE.translate(in_greek)}"), [SOLUTION.translate(in_greek)])
        for output in ("--format line --solution", "--format csv", "--format grid", "--json"):
            self.assertEqual(self.lines(f"sudgen {greek} --seed 1 {output} | sudcount {greek}"), ["1"])
        self.assertIn(">θ<", self.shell(f"sudgen {greek} --seed 1 --solution --format svg").stdout)
        self.assert_refused("sudgen --symbols ααβγ", "--symbols")


class Inputs(ProgramTest):
    def test_an_open_pipe_is_answered_puzzle_by_puzzle(self):
        for opening, item in (("", f'{{"puzzle": "{UNIQUE}"}}\n'), ("[", f'"{UNIQUE}",'),
                              ('{"items": [', f'{{"puzzle": "{UNIQUE}"}},'),
                              ("<opensudoku>", f'<game data="{UNIQUE}"/>'), ("", f":0000:x:{UNIQUE}:::\n")):
            with self.subTest(item), start(["sudcount"]) as process:
                process.stdin.write(opening)
                for _ in range(3):
                    process.stdin.write(item)
                    process.stdin.flush()
                    self.assertTrue(select.select([process.stdout], [], [], 60)[0])
                    self.assertEqual(process.stdout.readline(), "1\n")

    def test_two_files_of_one_grid_are_a_pair(self):
        self.shell("sudgen -k 2 --pair --seed 1 > pair.csv; head -4 pair.csv > a.csv; tail -4 pair.csv > b.csv")
        self.assertEqual(self.lines("sudsolve --pair a.csv b.csv"), self.lines("sudsolve --pair pair.csv"))
        self.assertEqual(self.lines("sudcount --pair a.csv b.csv pair.csv a.csv b.csv"), ["1"] * 3)
        self.assertEqual(self.lines("sudcount --pair a.csv pair.csv b.csv", status=1), ["error", "1", "error"])
        failed = self.shell("sed -i '2s/^./7/' b.csv; sudcount --pair a.csv b.csv", status=1)
        self.assertIn("b.csv:2:1: found '7'", failed.stderr)

    def test_a_faulty_projection_line_is_only_a_comment_unless_it_is_used(self):
        self.assertEqual(self.lines("sudcount --cnf", "c ind 9 0\np cnf 2 0\n"), ["4"])
        self.assertIn("1:7: found the variable 9",
                      self.shell("sudcount --cnf --project", "c ind 9 0\np cnf 2 0\n", status=1).stderr)


class SolverResults(ProgramTest):
    literals = " ".join(map(str, model_of(SOLUTION)))

    def test_each_solvers_habits(self):
        found = f"s SATISFIABLE\nv {self.literals} 0\n"
        late = f"c Answer: 1\nv {self.literals} 0\n"
        for result, expected in ((late + "s SATISFIABLE\n", [SOLUTION]),
                                 ((late * 2 + "s SATISFIABLE\n") * 2 + "s UNSATISFIABLE\n", [SOLUTION] * 4 + ["None"]),
                                 (f"{model_of(SOLUTION)}\n" * 2, [SOLUTION] * 2),
                                 (found * 2 + "s SOLUTIONS 2\n", [SOLUTION] * 2), ("s SOLUTIONS 0\n", ["None"]),
                                 (found + "s UNSATISFIABLE\n", [SOLUTION, "None"])):
            self.assertEqual(self.lines("sat2sud", result), expected)
        for result in ("c UNKNOWN\n", "c UNKNOWN\ns UNKNOWN\n"):
            self.assertEqual(self.lines("sat2sud", result, status=3), ["Unknown"])

    def test_an_enumeration_does_not_end_in_none(self):
        expected = sorted(self.lines(f"sudsolve --all {TWO_SOLUTIONS}"))
        self.assertEqual(len(expected), 2)
        for verbosity in (0, 1):
            solver = f"(cryptominisat5 --maxsol 9 --verb {verbosity}; true)"
            self.assertEqual(sorted(self.lines(f"sud2sat {TWO_SOLUTIONS} | {solver} | sat2sud")), expected)

    def test_an_svg_holds_only_drawings(self):
        results = f"UNSAT\nSAT\n{self.literals} 0\nSAT\n1 2 0\nINDET\n"
        drawn = self.shell("sat2sud --format svg", results, status=1)
        self.assertEqual(len(xml.dom.minidom.parseString(drawn.stdout).getElementsByTagName("text")), 82)
        self.assertIn("no solution to draw", drawn.stderr)
        small = " ".join(str(literal) for literal in model_of("1234341221434321") if literal > 0)
        self.assert_refused("sat2sud --format svg", "at most 10000", f"{small} 0\n" * 10001)
