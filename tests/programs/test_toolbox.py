"""sudsolve, sud2sat and sat2sud, alone and around real SAT solvers."""

from support import EMPTY, PUZZLES, SOLUTION, UNIQUE, ProgramTest

CLASH = "11" + EMPTY[2:]
SOLVERS = ("minisat in.cnf out.txt", "cadical in.cnf > out.txt", "cryptominisat5 in.cnf > out.txt",
           "sudsolve --cnf in.cnf > out.txt")


class Sudsolve(ProgramTest):
    def test_solution_none_and_unknown(self):
        self.assertEqual(self.lines(f"sudsolve {UNIQUE} {CLASH}"), [SOLUTION, "None"])
        self.assertEqual(self.lines(f"sudsolve --method walksat --max-flips 5 {UNIQUE}", status=3), ["Unknown"])

    def test_complete_methods_agree(self):
        expected = self.lines(f"sudsolve {PUZZLES}/hard.txt")
        for method in ("sat", "bt", "mrv", "lcv", "mac", "sat --encoding compact --simplify"):
            self.assertEqual(self.lines(f"sudsolve --method {method} {PUZZLES}/hard.txt"), expected)

    def test_all(self):
        self.assertEqual(len(set(self.lines(f"sudsolve --all {'.' * 16}"))), 288)
        self.assertEqual(len(set(self.lines(f"sudsolve --all --limit 1000 {EMPTY}"))), 1000)
        self.assertIn("there may be more", self.shell(f"sudsolve --all --timeout 0.05 {EMPTY}", status=3).stderr)

    def test_all_with_stats_always_ends_with_its_count(self):
        for arguments, status, count, ending in (
                (UNIQUE, 0, "1", "exact"), (CLASH, 0, "0", "none"), (f"--limit 3 {EMPTY}", 0, "3", "limit"),
                (f"--method sat --timeout 1e-9 {EMPTY}", 3, "0", "unknown"), ("--cnf <<< $'a\\n-a'", 0, "0", "none"),
                (f"--cnf {PUZZLES}/four-queens.cnf", 0, "2", "exact")):
            last = self.objects(f"sudsolve --all --json --stats {arguments}", status=status)[-1]
            self.assertEqual((last["count"], last["status"]), (count, ending))
            self.assertIn("file", last)

    def test_stats_name_each_methods_effort(self):
        for method, unit in (("sat", "conflicts"), ("mac", "backtracks"), ("walksat", "flips")):
            (result,) = self.objects(f"sudsolve --json --stats --method {method} {'.' * 16}")
            self.assertLessEqual({"time", "peak_memory", unit}, set(result))

    def test_formulas(self):
        self.assertEqual(self.lines(f"sudcount --cnf {PUZZLES}/australia.cnf {PUZZLES}/four-queens.cnf"), ["18", "2"])
        for method in ("sat", "gsat", "walksat", "walksat-plus --simplify"):
            model = self.lines(f"sudsolve --cnf --method {method} --seed 1 {PUZZLES}/four-queens.cnf")
            self.assertEqual(len(model), 16)
            self.assertIn([name for name in model if name[0] != "-"],
                          (["Qb1", "Qd2", "Qa3", "Qc4"], ["Qc1", "Qa2", "Qd3", "Qb4"]))
        self.assertEqual(self.lines("sudsolve --cnf", "a\n-a\n"), ["None"])
        self.assertEqual(self.lines("sudcount --cnf", "p cnf 2000000000 1\n", status=1), ["error"])

    def test_projected_counts(self):
        for line in ("c p show 1 4 0", "c ind 4 0\nc ind 1 0"):
            formula = f"p cnf 4 2\n{line}\n1 2 0\n-1 3 0\n"
            projected = self.shell("sudcount --cnf --project", formula)
            self.assertEqual((projected.stdout, projected.stderr), ("4\n", ""))
            whole = self.shell("sudcount --cnf", formula)
            self.assertEqual(whole.stdout, "8\n")
            self.assertRegex(whole.stderr, "<stdin>:2:1: note: .* --project")
        self.assertEqual(self.objects("sudcount --cnf --project --json", formula)[0]["projected"], 2)
        self.assertEqual(self.lines("sudcount --cnf --project --limit 3", formula), [">=3"])
        parts = [self.lines(f"sudcount --cnf --project --shard {index}/3", formula)[0] for index in (1, 2, 3)]
        self.assertEqual(sum(map(int, parts)), 4)
        self.assertIn("over all variables", self.shell("sudcount --cnf --project", "p cnf 1 0\n").stderr)
        self.assertEqual(self.lines("sudcount --cnf --project", "p cnf 1 0\nc ind 2 0\n", status=1), ["error"])
        self.assert_refused(f"sudcount --project {UNIQUE}", "goes with --cnf")


class Pipeline(ProgramTest):
    def through(self, puzzle, solver, encode="", decode=""):
        self.shell(f"sud2sat {encode} {puzzle} > in.cnf; {solver} || true")  # solvers exit with 10 or 20
        return self.lines(f"sat2sud {decode} out.txt")

    def test_every_encoding_through_every_solver(self):
        for solver in SOLVERS:
            for encoding in ("minimal", "efficient", "extended", "compact"):
                self.assertEqual(self.through(UNIQUE, solver, f"--encoding {encoding}"), [SOLUTION])
            for encoding in ("optimized", "segments"):
                for puzzle in (UNIQUE, "." + SOLUTION[1:]):
                    self.assertEqual(self.through(puzzle, solver, f"--encoding {encoding}", f"--puzzle {puzzle}"),
                                     [SOLUTION])
            self.assertEqual(self.through(CLASH, solver), ["None"])

    def test_sizes_and_pairs_are_inferred(self):
        for size, pair in (("-k 2", "--pair"), ("--box 2x3", ""), ("-k 3", "--pair"), ("--box 3x4", "")):
            self.shell(f"sudgen {size} {pair} --seed 1 > puzzle.txt")
            expected = self.lines(f"sudsolve {pair} puzzle.txt")
            self.assertEqual(self.through("puzzle.txt", SOLVERS[1], pair), expected)
            self.assertEqual(self.through("puzzle.txt", SOLVERS[3], f"{pair} --named"), expected)

    def test_a_model_that_is_no_sudoku_is_rejected(self):
        ones = " ".join(str(variable if variable % 9 == 1 else -variable) for variable in range(1, 730))
        for model, cause in ((f"SAT\n{ones} 0", "r1c1 and r1c2 clash"), ("s SATISFIABLE\nv 1 -2 0", "fit no grid"),
                             ("hello", "expected a literal"), ("", "found no solver result")):
            self.assertIn(cause, self.shell("sat2sud", model, status=1).stderr)
        self.assertEqual(self.lines("sat2sud", "s UNKNOWN", status=3), ["Unknown"])

    def test_the_teaching_ladder(self):
        one_cell = self.lines("sud2sat --named --rules cells --region r1c1")
        self.assertEqual(one_cell[:2], ["111 112 113 114 115 116 117 118 119", "-111 -112"])
        self.assertEqual(len(one_cell), 37)
        self.assertEqual(len(self.lines("sud2sat --named --encoding compact --rules cells,rows")), 3078)
        box = "sud2sat --named --rules cells,boxes --region r1-3c1-3 | sudcount --cnf --timeout 0"
        self.assertEqual(self.lines(box), ["362880"])
        self.assert_refused("sud2sat --rules cells,diagonals", "--rules")
        self.assert_refused("sud2sat --region r1-10c1", "--region")
