"""The page in headless Chromium. With SUDKIT_SCREENSHOTS=FOLDER, the tests leave pictures there."""

import base64
import gzip
import os
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

from page import Server, exact_count, start_browser, wait_until
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from support import BUILD, PUZZLES, SOLUTION, UNIQUE, ProgramTest

PICTURES = os.environ.get("SUDKIT_SCREENSHOTS")


def replaced(grid, cell, symbol):
    return grid[:cell] + symbol + grid[cell + 1:]


class Page(ProgramTest):
    """A browser takes long to start, so all tests share one."""

    @classmethod
    def setUpClass(cls):
        cls.server = Server(BUILD / "bin" / "sudweb", "--threads", "1", "--seed", "1")
        cls.addClassCleanup(cls.server.close)
        cls.browser = start_browser()
        cls.addClassCleanup(cls.browser.quit)
        cls.browser.execute_cdp_cmd("Browser.grantPermissions",
                                    {"permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"]})
        cls.browser.get(f"{cls.server.address}#givens={SOLUTION}")

    def setUp(self):
        super().setUp()
        self.run_script("document.querySelector('dialog[open]')?.close()")
        self.go_to(f"givens={SOLUTION}")

    def tearDown(self):
        """A breach of the content security policy is logged too."""
        self.assertEqual(self.browser.get_log("browser"), [])

    def run_script(self, script, *arguments):
        return self.browser.execute_script(script, *arguments)

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return self.run_script("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector)

    def cells_with(self, selector):
        return self.run_script("return [...document.querySelectorAll(`#board:not(.stale) ${arguments[0]}`)]"
                               ".map(e => Number(e.closest('.cell').dataset.cell))", selector)

    def shown(self):
        return "".join(digit or "." for digit in self.texts(".cell .digit"))

    def expect(self, selector, text):
        try:
            wait_until(lambda: text in "".join(self.texts(selector)))
        except TimeoutError:
            self.fail(f"{selector} has {self.texts(selector)}, not {text!r}")

    def expect_count(self, puzzle, options=""):
        self.assertEqual([exact_count(self.browser)], self.lines(f"sudcount {options}", puzzle))

    def go_to(self, fragment):
        self.run_script("""
            await new Promise((resume) => setTimeout(resume, 60));  // for the last edit to reach the address
            location.hash = arguments[0];
            do await new Promise((resume) => setTimeout(resume, 30));
            while (document.querySelector("#readout[data-kind=pending]"));
            """, fragment)
        self.focus(0)

    def focus(self, cell):
        self.run_script("document.querySelectorAll('.cell')[arguments[0]].focus()", cell)

    def press(self, *keys):
        self.browser.switch_to.active_element.send_keys(*keys)

    def paste(self, text):
        self.run_script("await navigator.clipboard.writeText(arguments[0])", text)
        self.press(Keys.CONTROL, "v")

    def resize(self, width, scheme="light"):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                     {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False})
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia",
                                     {"features": [{"name": "prefers-color-scheme", "value": scheme}]})

    def picture(self, name):
        if not PICTURES:
            return
        for width, scheme in ((375, "dark"), (375, "light"), (1280, "dark"), (1280, "light")):
            self.resize(width, scheme)
            self.browser.save_screenshot(str(Path(PICTURES) / f"{name}-{width}-{scheme}.png"))

    def test_paste_delete_undo_and_reload(self):
        self.paste(UNIQUE)
        wait_until(lambda: self.shown() == UNIQUE)
        self.assertEqual(exact_count(self.browser), "1")
        self.press(Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.ARROW_UP, Keys.DELETE)
        sparser = replaced(UNIQUE, 1, ".")
        self.expect_count(sparser)
        self.expect("#caption", "solutions")
        wait_until(lambda: self.cells_with(".candidate"))
        self.picture("deleted")
        self.press(Keys.CONTROL, "z")
        self.assertEqual((self.shown(), exact_count(self.browser)), (UNIQUE, "1"))
        self.press(Keys.CONTROL, Keys.SHIFT, "z")
        wait_until(lambda: self.browser.current_url.endswith("=" + sparser.rstrip(".")))
        self.browser.refresh()
        self.expect_count(sparser)
        self.assertEqual(self.shown(), sparser)

    def test_candidates_have_their_numbers_on_focus_and_on_hover(self):
        sparser = replaced(UNIQUE, 1, ".")
        (answer,) = self.objects(f"sudcount --candidates --json {sparser}")
        counts = {cell: [int(n) for n in digits if n != "0"]
                  for cell, digits in enumerate(answer["candidates"]) if sparser[cell] == "."}
        self.go_to(f"givens={sparser}")
        wait_until(lambda: self.cells_with(".candidate"))
        self.assertEqual(self.cells_with(".candidate"), [cell for cell in counts for _ in counts[cell]])
        self.assertEqual(self.cells_with(".decisive"), [cell for cell in counts for n in counts[cell] if n == 1])
        self.assertTrue(self.cells_with(".decisive"))

        def inspected():
            return [int(text.split(":")[0].replace(",", "")) for text in self.texts("#shares .number")]
        self.focus(1)
        self.assertEqual(inspected(), counts[1])
        ActionChains(self.browser, 0).move_to_element(self.find("[data-cell='2']")).perform()
        self.assertEqual((self.texts("#cell-name"), inspected()), (["Cell r1c3"], counts[2]))
        ActionChains(self.browser, 0).move_to_element(self.find("h1")).perform()

    def test_spare_and_clashing_givens_are_marked(self):
        richer = SOLUTION[:9] + UNIQUE[9:]
        givens = [cell for cell, symbol in enumerate(richer) if symbol != "."]
        counts = self.lines("sudcount --limit 2", "\n".join(replaced(richer, cell, ".") for cell in givens))
        self.go_to(f"givens={richer}")
        wait_until(lambda: self.cells_with(".spare"))
        self.assertEqual(self.cells_with(".spare"), [cell for cell, count in zip(givens, counts) if count == "1"])
        self.picture("spare")
        self.press("8")
        self.assertEqual(exact_count(self.browser), "0")
        clashing = self.browser.find_elements(By.CSS_SELECTOR, ".cell.clash")
        self.assertEqual([cell.get_dom_attribute("data-cell") for cell in clashing], ["0", "6", "18"])
        self.picture("clash")

    def test_a_pair_stands_side_by_side(self):
        pair = (PUZZLES / "pair.csv").read_text()
        self.paste(pair)
        self.expect("#notice", "Read as a pair")
        self.expect_count(pair, "--pair")
        left, right = (grid.rect for grid in self.browser.find_elements(By.CLASS_NAME, "grid"))
        self.assertEqual(left["y"], right["y"])
        cell = next(cell for cell, symbol in enumerate(self.shown()) if cell >= 81 and symbol != ".")
        row, column = divmod(cell - 81, 9)
        self.press(Keys.ARROW_DOWN * row, Keys.ARROW_RIGHT * (9 + column), Keys.BACKSPACE)
        self.assertEqual(self.shown()[cell], ".")
        self.expect_count(self.shown(), "--pair")
        self.picture("pair")

    def test_a_killer_link(self):
        (link,) = self.lines("sudgen --variant killer --seed 1 --format link")
        self.paste(link)
        self.expect("#caption", "0 givens")
        self.assertEqual(exact_count(self.browser), "1")
        cages = self.find("#rules").get_property("value").splitlines()
        self.assertCountEqual(self.texts(".sheet svg text"), [cage.split("~")[1] for cage in cages])
        self.run_script("arguments[0].value = arguments[1]", self.find("#rules"), "\n".join(cages[3:]))
        self.find("#rules").send_keys(Keys.CONTROL, Keys.ENTER)
        wait_until(lambda: len(self.texts(".sheet svg text")) == len(cages) - 3)
        self.expect_count("".join(cages[3:]))
        self.picture("killer")
        self.find("#export").click()
        self.press("CSV")
        self.expect("#export-note", "The csv format cannot hold")
        self.assertNotIn("--", self.texts("#export-note")[0])
        self.press(Keys.HOME)

    def test_size_and_switches(self):
        self.find("#box").send_keys(Keys.HOME)
        self.assertEqual(exact_count(self.browser), "288")
        self.find("[value=antiknight]").send_keys(Keys.SPACE)
        self.assertEqual(exact_count(self.browser), "24")
        self.find("#keypad button").click()
        self.assertEqual(exact_count(self.browser), "6")
        self.go_to("box=2x3&variant=windoku")
        self.expect("#badge", "No count")

    def test_numbers_of_two_figures_are_typed(self):
        (puzzle,) = self.lines("sudgen -k 4 --clues 200 --seed 1 --format csv | tr '\\n' ' '")
        self.paste(puzzle.replace(" ", "\n"))
        self.expect("#caption", "200 givens")
        self.press("16", Keys.ARROW_RIGHT, "10")
        self.assertEqual(self.texts(".cell .digit")[:2], ["16", "10"])
        self.press(Keys.CONTROL, "z", "z")
        self.assertEqual([text or "0" for text in self.texts(".cell .digit")], puzzle.replace(",", " ").split())

    def test_a_stopped_count_is_a_lower_bound_beside_an_estimate(self):
        self.go_to("box=2x4")
        self.expect("#interval", "95% interval")
        self.assertEqual(self.texts("#badge, #qualifier"), ["Counting", "at least"])
        self.assertRegex(self.texts("#estimate-figure")[0], r"^about [23]\.\d\d.×.1016$")
        self.picture("counting")
        self.find("#stop").click()
        self.expect("#badge", "Stopped")
        self.assertEqual(self.texts("#readout[data-kind=bound] #qualifier"), ["at least"])
        self.assertGreater(int(self.texts("#count")[0].replace(",", "")), 1)
        wait_until(self.server.is_idle)
        self.picture("stopped")

    def test_a_closed_tab_stops_its_work(self):
        first = self.browser.current_window_handle
        self.browser.switch_to.new_window("tab")
        self.browser.get(self.server.address + "#box=4x4")
        self.expect("#caption", "so far")
        self.browser.close()
        self.browser.switch_to.window(first)
        self.assertTrue(any(self.server.is_idle() for _ in range(30)))

    def test_only_the_last_of_rapid_edits_is_answered(self):
        """Each of the earlier grids takes far longer to count than the last."""
        self.go_to("givens=1")
        self.press(Keys.ARROW_DOWN, "2", "4", Keys.END, "5", Keys.CONTROL, "zzzz")
        self.assertEqual((self.shown(), exact_count(self.browser)), (SOLUTION, "1"))
        wait_until(self.server.is_idle)
        self.assertEqual((self.texts("#count"), self.cells_with(".candidate")), (["1"], []))

    def test_bad_input_names_its_place_and_leaves_the_grid(self):
        self.paste(UNIQUE[:-1])
        self.expect("#notice.error", "Line 1, column 1: found 80 cells")
        self.assertEqual(self.shown(), SOLUTION)
        self.picture("bad")
        self.find("#rules").send_keys(".<b>Cage</b>~3", Keys.CONTROL, Keys.ENTER)
        wait_until(lambda: self.texts("#notice.error p") and "80 cells" not in self.texts("#notice")[0])
        self.assertEqual((self.texts("b"), exact_count(self.browser)), ([], "1"))
        self.find("#rules").clear()

    def test_a_title_full_of_markup_stays_text(self):
        title = "</title><img src=x onerror=alert(1)><script>alert(2)</script> &amp; \"é\" #&=%"
        self.find("#title").click()
        self.paste(title)
        wait_until(lambda: dict(parse_qsl(urlsplit(self.browser.current_url).fragment)).get("title") == title)
        self.browser.refresh()
        self.assertEqual(exact_count(self.browser), "1")
        self.assertEqual((self.find("#title").get_property("value"), self.browser.title), (title, title + " – sudkit"))
        self.assertEqual(self.texts("img, body script"), [])
        self.picture("title")

        self.browser.execute_cdp_cmd("Browser.setDownloadBehavior",
                                     {"behavior": "allow", "downloadPath": str(self.folder)})
        self.find("#export").click()
        self.find("#pdf").click()
        wait_until(lambda: list(self.folder.glob("*.pdf")))
        self.assertIn("<script>alert(2)</script>", self.shell("pdftotext ./*.pdf -").stdout)

    def test_a_dropped_batch_is_gone_through(self):
        batch = gzip.compress(f"{UNIQUE}\n{UNIQUE[:-1]}\n{UNIQUE[::-1]}\n".encode())
        self.run_script("""
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([Uint8Array.from(atob(arguments[0]), (c) => c.charCodeAt(0))], "a.gz"));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            """, base64.b64encode(batch).decode())
        self.expect("#notice", "Puzzle 1 of 3")
        self.find("#notice button").click()
        self.expect("#notice.error", "Line 2")
        self.press(Keys.ENTER)
        self.expect("#notice", "Puzzle 3 of 3")
        self.assertEqual(self.shown(), UNIQUE[::-1])

    def test_givens_go_one_by_one(self):
        start = UNIQUE if PICTURES else "1.3...2.2......."
        self.paste(start)
        wait_until(lambda: self.shown() == start)
        self.find("#remove").click()
        givens = len(start) - start.count(".")
        wait_until(lambda: len(self.texts("#plot .solutions circle")) == givens + 1)
        self.expect("#remove", "Remove one by one")
        points = [text.split() for text in self.texts("#plot .solutions title")]
        counts = [int(words[2].replace(",", "")) for words in points]
        self.assertEqual([int(words[0]) for words in points], list(range(givens, -1, -1)))
        self.assertEqual(counts, sorted(counts))
        self.assertEqual([str(counts[0]), str(counts[-1])], self.lines("sudcount", f"{start}\n{'.' * len(start)}"))
        self.picture("removed")
        self.find("#undo").click()
        self.assertEqual(self.shown(), start)

    def test_generate_rate_solve_and_export_by_keyboard(self):
        self.press(Keys.SHIFT, Keys.TAB, Keys.TAB)
        self.press(Keys.ENTER)
        self.press(Keys.TAB, "Half", Keys.TAB, "Hard", Keys.TAB * 3, "7")
        self.picture("generate")
        self.press(Keys.ENTER)
        self.expect("#notice", "seed 7")
        (puzzle,) = self.lines("sudgen --seed 7 --symmetry rotate180 --difficulty hard")
        self.assertEqual(self.shown(), puzzle)
        self.find("#rate").send_keys(Keys.ENTER)
        self.expect("#notice", self.lines(f"sudrate {puzzle}")[0])
        self.find("#solve").send_keys(Keys.ENTER)
        self.expect("#notice", "A solution")
        self.assertEqual([self.shown()], self.lines(f"sudsolve {puzzle}"))
        self.picture("solved")
        self.find("#export").send_keys(Keys.ENTER)
        wait_until(lambda: self.find("#export-text").get_property("value") == puzzle + "\n")
        self.press("SudokuPad")
        wait_until(lambda: self.find("#export-text").get_property("value").startswith("https://"))
        self.assertEqual(self.lines("sudsolve", self.find("#export-text").get_property("value")), [self.shown()])
        self.picture("export")

    def test_a_draft_is_completed(self):
        self.addCleanup(self.run_script, "document.getElementById('generate-form').reset()")
        self.go_to("box=2x3&givens=123")
        self.find("#generate").click()
        self.find("[name=start]").send_keys("This draft")
        self.find("#generate-form .primary").click()
        self.expect("#caption", "unique")
        self.assertEqual((self.shown()[:3], self.lines("sudcount", self.shown())), ("123", ["1"]))

    def test_nothing_sticks_out_at_phone_width_and_dark_is_dark(self):
        self.addCleanup(self.resize, 1280)
        self.resize(340, "dark")
        for fragment in (f"givens={UNIQUE}", "box=2x2&pair=1", "box=samurai&givens=11"):
            self.go_to(fragment)
            exact_count(self.browser)
            page = self.find("html")
            self.assertEqual(page.get_property("scrollWidth"), page.get_property("clientWidth"))
        self.assertEqual(self.find("body").value_of_css_property("background-color"), "rgba(20, 22, 25, 1)")
