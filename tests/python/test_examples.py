"""The examples and the recipes of docs/python.md do what they say."""

import doctest
import os
import sys

import numpy as np
import sudkit
from support import ROOT, ProgramTest
from test_manual import blocks

PAGE = ROOT / "docs" / "python.md"


class Examples(ProgramTest):
    def run_recipe(self, number, argument):
        (self.folder / "recipe.py").write_text(blocks(PAGE, "python")[number])
        return self.lines(f"{sys.executable} recipe.py {argument}")

    def test_examples(self):
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(ROOT)
        text = "\n".join([*blocks(PAGE, "pycon"), sudkit.__doc__])
        result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, PAGE.name, None, 0))
        self.assertEqual(result.failed, 0)
        self.assertGreater(result.attempted, 20)

    def test_the_audit(self):
        lines = sudkit.to_text(sudkit.generate_many(7, seed=1)[0]).split()
        lines[1] = lines[1][:80]
        lines[2] = "." * 27 + lines[2][27:]
        lines[4] = "11" + lines[4][2:]
        lines[6] = str(sudkit.shuffle(lines[3], seed=1))
        (self.folder / "set.csv").write_text("quizzes,source\n" + "".join(f"{line},here\n" for line in lines))
        unreadable, *others = self.run_recipe(0, "set.csv")
        self.assertRegex(unreadable, "^set.csv:3:1: found 80 cells")
        self.assertEqual(others, ["entry 4 has no solution", "entry 2 has several solutions",
                                  "entry 6 is entry 3 again"])

    def test_the_training_set(self):
        self.run_recipe(1, 5)
        classes = []
        for name, size in (("train", 72), ("test", 2)):
            with np.load(self.folder / f"{name}.npz") as arrays:
                self.assertEqual(len(np.unique(arrays["puzzles"], axis=0)), size)
                np.testing.assert_array_equal(sudkit.solve_many(arrays["puzzles"]), arrays["solutions"])
                self.assertTrue(((1.2 <= arrays["ratings"]) & (arrays["ratings"] <= 8)).all())
                classes.append({form.tobytes() for form in sudkit.canonical_many(arrays["puzzles"])})
        self.assertEqual((len(classes[0]), len(classes[0] | classes[1])), (18, 20))
