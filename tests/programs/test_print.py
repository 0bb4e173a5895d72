"""Books in PDF and SVG, as a PDF reader and an XML parser see them."""

import os
import pty
import re
import shlex
import subprocess
from xml.etree import ElementTree

from support import BUILD, EMPTY, SOLUTION, UNIQUE, ProgramTest, start

TITLE = "Énigmes d'été: Żółć, Ωμέγα, Судоку, fin (<b>&\\)"


class Print(ProgramTest):
    def pages(self, command, stdin="", status=0):
        self.shell(f"{command} --format pdf > book.pdf", stdin, status)
        text = self.shell("pdftotext -raw book.pdf -")
        self.assertEqual(text.stderr, "")
        return text.stdout.split("\f")[:-1]

    def test_a_book_has_titles_numbers_grades_and_solutions_at_the_back(self):
        command = f"sudgen -n 5 --seed 1 --difficulty easy --solution --per-page 4 --title {shlex.quote(TITLE)}"
        pages = self.pages(command)
        self.assertEqual([page.splitlines()[0] for page in pages], [TITLE] * 4)
        self.assertEqual([re.findall(r"Puzzle (\d): easy", page) for page in pages], [list("1234"), ["5"], [], []])
        self.assertEqual([re.findall(r"Solution (\d)", page) for page in pages], [[], [], list("1234"), ["5"]])
        self.assertRegex(self.shell("pdfinfo book.pdf").stdout, r"Page size:.*\(A4\)")
        self.assertNotIn(b"CreationDate", (self.folder / "book.pdf").read_bytes())
        self.shell(f"{command} --format pdf --threads 1 | cmp - book.pdf")

    def test_every_digit_is_there_in_the_puzzles_own_symbols(self):
        greek = str.maketrans("123456789", "αβγδεζηθι")
        pages = self.pages("sudconvert --solution --paper letter --symbols αβγδεζηθι", UNIQUE.translate(greek))
        self.assertEqual(["".join(re.findall("[α-ι]", page)) for page in pages],
                         [UNIQUE.replace(".", "").translate(greek), SOLUTION.translate(greek)])
        self.assertRegex(self.shell("pdfinfo book.pdf").stdout, r"Page size:.*\(letter\)")

    def test_pencil_marks_are_drawn_and_only_unique_puzzles_are_graded(self):
        page, = self.pages("sudconvert --per-page 2", f".Shape~9x9.~R1C1_7_8_9\n{UNIQUE}\n")
        self.assertRegex(page, r"Puzzle 1: 0 clues\s*7\s*8\s*9\s*Puzzle 2: [a-z]+, 24 clues")

    def test_a_faulty_entry_leaves_the_book_whole(self):
        self.assertEqual(len(self.pages("sudconvert --per-page 1", f"{UNIQUE}\n{EMPTY[1:]}\n{UNIQUE}\n", status=1)), 2)
        self.assertIn("solution", self.pages("sudsolve", UNIQUE)[0])

    def test_a_long_title_stays_on_the_page(self):
        for title in ("W" * 200, "wide words " * 18):
            page, = self.pages(f"sudconvert --title '{title}'", UNIQUE)
            self.assertEqual(page[:page.index("Puzzle")].split(), title.split())

    def test_no_character_is_lost_in_silence(self):
        unassigned = "\U000D0000"
        self.assert_refused(f"sudgen --format pdf --title a{unassigned}", f'no installed font has "{unassigned}"')
        self.assert_refused(f"sudgen --format pdf --symbols abc{unassigned}", "no installed font")
        self.assert_refused("sudgen --format svg --title $'a\\nb'", "U+000A")
        self.assert_refused(f"sudgen --format pdf --title {'a' * 201}", "at most 200")

    def test_svg_takes_the_same_options(self):
        drawing = ElementTree.fromstring(self.shell(
            f"sudgen -n 3 --seed 1 --format svg --paper letter --per-page 2 --title {shlex.quote(TITLE)}").stdout)
        self.assertEqual((drawing.get("width"), drawing.get("height")), ("215.9mm", "558.8mm"))
        self.assertEqual(" ".join("".join(drawing.itertext()).split()).count(TITLE), 2)

    def test_senseless_options_are_refused(self):
        self.assert_refused("sudgen --title A", "goes with --format pdf or svg")
        self.assert_refused("sudgen --format pdf --per-page 3", "1, 2, 4 or 6")
        self.assert_refused("sudgen --format pdf --json", "cannot go with --format pdf")
        self.assert_refused("sudgen --format pdf -n 10001", "at most 10000")

    def test_a_pdf_is_kept_from_the_terminal(self):
        ends = pty.openpty()
        for end in ends:
            self.addCleanup(os.close, end)
        with start(["sudgen", "--format", "pdf"], stdout=ends[1]) as process:
            self.assertIn("add -o", process.communicate()[1])
        self.assertEqual(process.returncode, 2)

    def test_the_pdf_libraries_are_not_loaded_at_the_start(self):
        needed = subprocess.check_output(["ldd", BUILD / "bin" / "sudgen"], text=True)
        self.assertIn("libc.so", needed)
        self.assertNotRegex(needed, "cairo|pango")
