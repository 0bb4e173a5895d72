"""sudcount --candidates."""

from support import EMPTY_16, SOLUTION, UNIQUE, ProgramTest

DRAFT = ".Shape~6x6.Thermo~R1C1~R1C2~R1C3~R1C4~R1C5.Cage~3~R3C2~R4C2.Arrow~R6C6~R5C5~R4C4~R3C3"
SPARSE = UNIQUE[:45] + "." * 36


class Candidates(ProgramTest):
    def answer(self, arguments, status=0):
        return self.objects(f"sudcount --candidates --json {arguments}", status=status)[0]

    def test_each_cell_adds_up_to_the_count_and_a_digit_to_its_recount(self):
        answer = self.answer(SPARSE)
        self.assertEqual([answer["count"]], self.lines(f"sudcount {SPARSE}"))
        self.assertEqual({sum(map(int, cell)) for cell in answer["candidates"]}, {int(answer["count"])})
        recounts = self.lines("sudcount", "".join(f"{SPARSE[:-1]}{digit}\n" for digit in range(1, 10)))
        self.assertEqual(answer["candidates"][80], recounts)

    def test_a_limit_caps_each(self):
        whole = self.answer(DRAFT)["candidates"]
        self.assertGreater(max(int(count) for cell in whole for count in cell), 10)
        for limit in (1, 10):
            capped = [[str(min(int(count), limit)) for count in cell] for cell in whole]
            self.assertEqual(self.answer(f"--limit {limit} {DRAFT}")["candidates"], capped)

    def test_the_grid_and_the_json_read_back_with_the_same_count(self):
        for flags, puzzle in (("", SPARSE), ("", UNIQUE), ("", DRAFT), ("", "11" + "." * 79), ("", DRAFT + ".~R1C1_6"),
                              ("--pair", "12" + "." * 30), ("--pair", ".Shape~4x4.Thermo~R1C1~R1C2")):
            with self.subTest(puzzle):
                twice = self.lines(f"sudcount {flags} {puzzle}") * 2
                for json in ("", "--json"):
                    make = f"sudcount {flags} --candidates {json} {puzzle}"
                    self.assertEqual(self.lines(f"({make}; {make}) | sudcount {flags}"), twice)

    def test_a_unique_puzzle_shows_its_solution(self):
        self.assertEqual("".join(filter(str.isdigit, self.shell(f"sudcount --candidates {UNIQUE}").stdout)), SOLUTION)

    def test_a_timeout_rules_out_no_possible_digit(self):
        answer = self.answer(f"--timeout 0.05 {EMPTY_16}", status=3)
        self.assertEqual(answer["status"], "timeout")
        self.assertNotIn("0", {count for cell in answer["candidates"] for count in cell})
        self.assertIn("undecided", self.shell(f"sudcount --candidates --timeout 0.05 {EMPTY_16}", status=3).stderr)

    def test_it_goes_with_neither_estimates_nor_formulas(self):
        self.assert_refused(f"sudcount --candidates --estimate {UNIQUE}", "--estimate")
        self.assert_refused("sudcount --candidates --cnf -", "--candidates")
