"""The experiments and the benchmark, on tiny workloads."""

import csv
import re
import signal
import time
from xml.etree import ElementTree

from support import BUILD, PUZZLES, UNIQUE, ProgramTest, start


class Sudlab(ProgramTest):
    def rows(self, name):
        with open(self.folder / "results" / f"{name}.csv", newline="") as file:
            return list(csv.DictReader(file))

    def plotted_words(self, name):
        return " ".join(ElementTree.parse(self.folder / "results" / f"{name}.svg").getroot().itertext())

    def test_removal_marks_timeouts_as_lower_bounds(self):
        self.shell(f"sudlab removal --timeout 0.2 --engine search --seed 1 {UNIQUE}")
        *exact, last = self.rows("removal")
        counts = [int(row["count"]) for row in exact]
        self.assertEqual(counts[0], 1)
        self.assertEqual(counts, sorted(counts))
        self.assertEqual(({row["status"] for row in exact}, last["status"]), ({"exact"}, "timeout"))
        self.assertIn("lower bound", self.plotted_words("removal"))

    def test_removal_runs_the_engines_that_take_a_pair_and_estimates_the_rest(self):
        self.shell("sudgen --pair --box 2x3 --seed 1 > pair.csv")
        summary = self.objects("sudlab removal --pair --timeout 0.5 --seed 1 --json pair.csv")
        self.assertEqual([row["engine"] for row in summary], ["join", "search", "sat"])
        counts = {(row["removed"], row["count"]) for row in self.rows("removal") if row["status"] == "exact"}
        self.assertEqual(len(counts), len(dict(counts)), "the engines differ")
        empty = self.rows("removal-estimates")[-1]
        self.assertEqual(empty["clues"], "0")
        self.assertLess(float(empty["low"]), float(empty["high"]))
        self.assertLess(max(int(count) for _, count in counts), float(empty["low"]))
        self.assertIn("95% interval", self.plotted_words("removal"))
        self.assert_refused("sudlab removal --pair --engine bands pair.csv", "only single 9x9")

    def test_an_interrupted_run_keeps_its_rows(self):
        table = self.folder / "results" / "removal.csv"
        with start(["sudlab", "removal", "--engine", "sat", "--timeout", "0", UNIQUE], cwd=self.folder) as process:
            while not table.exists() or table.read_text().count("\n") < 3:
                time.sleep(0.01)
            process.send_signal(signal.SIGINT)
            process.communicate()
        self.assertEqual(process.returncode, 130)
        self.assertEqual(self.rows("removal")[0]["count"], "1")

    def test_comparisons_keep_an_awkward_file_name_as_text(self):
        name = "=it's, \"odd\" `touch ran`"
        (self.folder / f"{name}.txt").write_text(UNIQUE)
        for experiment, flags, variants in (("encodings", "", 6), ("strategies", "", 5),
                                            ("local-search", "--trials 1 --max-flips 100", 6)):
            self.shell(f"sudlab {experiment} {flags} ./=*.txt")
            self.assertEqual([row["input"] for row in self.rows(experiment)], ["'" + name] * variants)
            self.assertIn("touch ran", self.plotted_words(experiment))
        self.assertFalse((self.folder / "ran").exists())
        self.assertEqual(self.rows("encodings")[0]["clauses"], str(8829 + 24))

    def test_scaling_plots_the_side_on_a_log_scale(self):
        self.shell("sudlab scaling --max-side 9")
        svg = ElementTree.parse(self.folder / "results" / "scaling.svg")
        marks = svg.iterfind(".//{*}g[@text-anchor='middle']")
        sides = [mark for mark in marks if "".join(mark.itertext()).strip() in ("4", "6", "9")]
        four, six, nine = (float(re.search(r"[\d.]+", mark.get("transform"))[0]) for mark in sides[:3])
        self.assertAlmostEqual(nine - six, six - four, delta=0.1)

    def test_scaling_without_gnuplot_gives_the_csv_and_a_note(self):
        result = self.shell(f"PATH=/nowhere {BUILD}/bin/sudlab scaling --max-side 6")
        self.assertIn("gnuplot is not installed", result.stderr)
        self.assertEqual([row["extended_variables"] for row in self.rows("scaling")], ["64", "128", "216", "432"])

    def test_the_benchmark_runs_and_checks_its_peers_answers(self):
        self.shell("sudlab bench --quick --qqwing qqwing --cryptominisat cryptominisat5 --earlier {program}")
        report = (self.folder / "results" / "benchmark.md").read_text()
        self.assertIn("qqwing: ", report)
        self.assertRegex(report, r"k=3 pairs, \d+ solutions.* sudkit \d\S+: .*\dx \|")
        wrong_peer = "sudlab bench --quick --only variants --iss ': {file} {mode}; echo 2 1'"
        self.assertIn("wrong answer", self.shell(wrong_peer, status=1).stderr)
        batches = f"sudlab bench --quick --only batches {PUZZLES}/easy.txt --tdoku"
        self.shell(batches + " 'sudcount --limit {limit} {file}'")
        self.assertIn("wrong answer", self.shell(batches + " 'sed s/.*/{limit}/ {file}'", status=1).stderr)
