"""--variant in every program, and what sudgen makes of it."""

from support import ProgramTest

DRAFT = ".Thermo~R1C1~R1C2~R1C3.~R5C5_1_3_5_7_9~R2C2_4"


class VariantGeneration(ProgramTest):
    def test_variants_read_back_as_unique(self):
        for options in ("diagonal,antiking", "jigsaw --side 7", "killer --box 2x3", "samurai", "windoku --solution",
                        "jigsaw,killer --format link", "disjoint --format fpuzzles --solution", "jigsaw --json",
                        "nonconsecutive --side 6", "killer --pair -k 2 --solution",
                        "antiknight --pair --side 6 --json"):
            with self.subTest(options):
                pair = "--pair" if "pair" in options else ""
                self.assertEqual(self.lines(f"sudgen --seed 1 -n 2 --variant {options} | sudcount {pair}"), ["1"] * 2)

    def test_names_may_come_in_any_order_and_shards_join_up(self):
        made = "sudgen --seed 1 -n 4 --side 6 --pair --variant"
        whole = self.shell(f"{made} jigsaw,killer,diagonal --threads 1").stdout
        shards = self.shell(f"for i in 1 2 3; do {made} diagonal --variant killer,jigsaw --shard $i/3; done").stdout
        self.assertEqual(shards, whole)

    def test_the_option_adds_rules_to_plain_input(self):
        self.assertEqual(self.lines(f"sudcount --variant diagonal {'.' * 16}"), ["48"])
        self.assert_refused("sudcount --variant knight", "diagonal|antiknight|antiking")
        for name in ("jigsaw", "killer", "samurai"):
            self.assert_refused(f"sudcount --variant {name}", "is for sudgen to make")
            self.assert_refused(f"sudgen --from - --variant {name}", "keeps each puzzle's own")

    def test_what_cannot_be_made_or_written_is_refused(self):
        for options, cause in (("--variant antiking -k 2", "no grid keeps all these rules"),
                               ("--variant windoku --side 6", "square boxes"),
                               ("--variant samurai -k 2", "9x9"),
                               ("--side 7", "add --variant jigsaw"),
                               ("--variant killer --format line", "cannot hold the killer cage"),
                               ("--variant jigsaw --format csv", "cannot hold irregular regions"),
                               ("--variant samurai --format link", "cannot hold a samurai"),
                               ("--variant nonconsecutive --difficulty easy", "grades only"),
                               ("--complete", "needs a draft")):
            self.assert_refused(f"sudgen {options} --timeout 0", cause)

    def test_a_filling_that_takes_too_long_ends_at_the_time_limit(self):
        result = self.shell("sudgen -k 6 --variant antiknight,nonconsecutive,diagonal --timeout 0.05", status=3)
        self.assertEqual(result.stdout, "")
        self.assertIn("found no puzzle", result.stderr)

    def test_a_draft_is_completed_and_a_bad_one_spoils_no_other(self):
        result = self.shell("sudgen --from - --complete --seed 1", f"{DRAFT}~R1C1_9\n{DRAFT}\n", status=2)
        self.assertIn(":1:1: this puzzle has no solution", result.stderr)
        self.assertRegex(result.stdout, r"Thermo~R1C1~R1C2~R1C3.*~R2C2_4")
        self.assertEqual(self.lines("sudcount", result.stdout), ["1"])
        self.assert_refused("sudgen --from - --complete --format grid", "cannot hold the thermometer", DRAFT)

    def test_only_what_can_be_graded_has_a_difficulty(self):
        (jigsaw,) = self.objects("sudgen --seed 1 --variant jigsaw --difficulty medium --json")
        self.assertEqual(jigsaw["difficulty"], "medium")
        (killer,) = self.objects("sudgen --seed 1 --variant killer --json")
        self.assertNotIn("difficulty", killer)
        self.assertEqual(killer["clues"], 0)
