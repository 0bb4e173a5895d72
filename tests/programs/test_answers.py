"""What ties an answer to its input: JSON's origin and box, and the note about a lost box."""

from support import EMPTY, UNIQUE, ProgramTest

CLASH = "11" + EMPTY[2:]


def places(objects):
    return [(answer["file"], answer["line"]) for answer in objects]


class Answers(ProgramTest):
    def test_answers_and_errors_name_their_file_and_line(self):
        (self.folder / "in.txt").write_text(f"# a title\n{UNIQUE}\n{UNIQUE[1:]}\n{CLASH}\n")
        for command, status in (("sudcount", 1), ("sudcount --estimate", 1), ("sudsolve", 1), ("sudsolve --all", 1),
                                ("sudgen --from", 2)):
            answers = self.objects(f"{command} in.txt --json", status=status)
            self.assertEqual(places(answers), [("in.txt", 2), ("in.txt", 3), ("in.txt", 4)], command)
            self.assertEqual(answers[1]["status"], "error")
            self.assertFalse(any("id" in answer for answer in answers))
        self.assertEqual(places(self.objects("sudcount --json --engine bands", "." * 16, status=2)), [("<stdin>", 1)])
        for command in ("sudcount", "sudsolve"):
            self.assertEqual(places(self.objects(f"{command} --json --cnf", "p cnf 1 1\n2 0\n", status=1)),
                             [("<stdin>", 2)])

    def test_answers_and_errors_repeat_the_id_of_their_input(self):
        (self.folder / "in.jsonl").write_text(f'{{"id": 7, "puzzle": "{UNIQUE}"}}\n{{"id": "b", "puzzle": "123"}}\n')
        for command in ("sudcount", "sudsolve", "sudsolve --all", "sudgen --from"):
            answers = self.objects(f"{command} in.jsonl --json", status=1)
            self.assertEqual([(answer["line"], answer["id"]) for answer in answers], [(1, 7), (2, "b")], command)

    def test_shards_report_a_refused_entry_once(self):
        command = f"sudgen --json --seed 1 -n 3 --from {CLASH}"
        self.assertEqual(self.lines(f"{command} --shard 1/2 || {command} --shard 2/2", status=2),
                         self.lines(command, status=2))

    def test_json_has_the_box_and_says_whether_it_is_a_pair(self):
        for options, expected in (("--box 3x2", ("3x2", False)), ("-k 2 --pair", ("2x2", True))):
            (made,) = self.objects(f"sudgen --json {options}")
            answers = [made] + [self.objects(f"{command} --json {options}", made["puzzle"])[0]
                                for command in ("sudcount", "sudsolve", "sudsolve --all")]
            self.assertEqual({(answer["box"], answer["pair"]) for answer in answers}, {expected})

    def test_json_reads_back_with_its_box_and_as_a_pair(self):
        for options in ("--box 3x2", "-k 2 --pair"):
            command = f"sudgen -n 3 --json {options} | sudcount --json | sudsolve --json | sudcount"
            self.assertEqual(self.lines(command), ["1"] * 3)

    def test_a_box_that_the_format_loses_gets_one_note(self):
        self.shell("sudgen --box 3x2 -n 3 --format grid > in.txt")
        for command in ("sudgen --box 3x2 -n 3", "sudgen --from in.txt", "sudsolve in.txt", "sudsolve --all in.txt"):
            self.assertEqual(self.shell(command).stderr.count("read it back with --box 3x2"), 1, command)
            for keeps_the_box in ("--json", "--format grid"):
                self.assertNotIn("--box", self.shell(f"{command} {keeps_the_box}").stderr)
        self.assertEqual(self.shell("sudgen --box 2x3 --seed 1").stderr, "")
