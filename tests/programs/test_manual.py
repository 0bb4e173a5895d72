"""The examples in the README and docs/ do what they say."""

import re
import shlex

from support import PUZZLES, ROOT, ProgramTest

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("results/*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", page.read_text(), re.MULTILINE | re.DOTALL)


class Manual(ProgramTest):
    def test_console_examples_print_what_they_show(self):
        """A line of three dots stands for any further lines."""
        (self.folder / "puzzles").symlink_to(PUZZLES)
        examples = [example for page in PAGES for block in blocks(page, "console")
                    for example in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.MULTILINE)]
        self.assertGreater(len(examples), 5)
        for command, shown in examples:
            with self.subTest(command):
                printed = self.shell(command.replace("./run ", "")).stdout
                expected, dots, _ = f"\n{shown}".partition("\n...\n")
                self.assertEqual(f"\n{printed}"[:len(expected) if dots else None], expected)

    def test_every_form_on_the_formats_page_is_read(self):
        forms = blocks(ROOT / "docs" / "formats.md", "sudoku")
        self.assertGreater(len(forms), 10)
        for form in forms:
            with self.subTest(form):
                self.assertEqual(set(self.lines("sudcount", form)), {"1"})

    def test_every_variant_form_is_read_as_a_file_and_as_an_argument(self):
        forms = blocks(ROOT / "docs" / "variant-formats.md", "sudoku")
        self.assertGreater(len(forms), 5)
        for form in forms:
            with self.subTest(form):
                (count,) = self.lines("sudcount", form)
                self.assertTrue(count.isdigit())
                self.assertEqual(self.lines("sudcount " + shlex.quote(form.strip()), ""), [count])

    def test_links_lead_to_files(self):
        links = [(page, link) for page in PAGES for link in re.findall(r"\]\(([^)#: ]+)[)#]", page.read_text())]
        self.assertGreater(len(links), 10)
        self.assertEqual([link for page, link in links if not (page.parent / link).exists()], [])
