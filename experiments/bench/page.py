#!/usr/bin/python3
"""Types into sudweb's page in headless Chromium, for page.cpp. The page's tests start both from here too.

Usage: page.py SUDWEB PUZZLE KEYS EDITS

Prints "key GRID COUNT SECONDS" for each of KEYS presses that delete and retype the givens of a 9x9 PUZZLE, and
then "burst GRID COUNT SERVER_BYTES PAGE_BYTES" after each of three bursts of EDITS edits of an empty grid.
"""

import contextlib
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.keys import Keys

# With these, Chromium asks nothing of any host but 127.0.0.1.
QUIET = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server", "--no-first-run",
         "--disable-background-networking", "--disable-component-update", "--disable-domain-reliability",
         "--disable-sync", "--disable-extensions", "--no-pings"]
ONLINE_FEATURES = ["NetworkTimeServiceQuerying", "OptimizationHints", "AutofillServerCommunication", "MediaRouter"]
# Even a headless Chromium draws its own toolbar, which takes time.
TOOLBAR_FEATURES = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess"]

# From the key's own time stamp to the end of the first frame that shows an exact count.
TIME_NEXT_KEY = """
const readout = document.getElementById("readout");
window.painted = new Promise((resolve) => document.addEventListener("keydown", ({ timeStamp }) => {
  const observer = new MutationObserver(() => {
    if (readout.dataset.kind !== "exact") return;
    observer.disconnect();
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve((performance.now() - timeStamp) / 1000);
    requestAnimationFrame(() => port2.postMessage(null));
  });
  observer.observe(readout, { attributeFilter: ["data-kind"] });
}, { capture: true, once: true }));
"""


class Server:
    """A sudweb on a free port."""

    def __init__(self, program: str | Path, *options: str) -> None:
        self.process = subprocess.Popen([program, "--port", "0", "--no-browser", *options],
                                        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True)
        assert self.process.stdout is not None
        with self.process.stdout:
            self.address = self.process.stdout.readline().strip()

    def close(self) -> None:
        self.process.terminate()
        self.process.wait()

    def resident_bytes(self) -> int:
        return int(Path(f"/proc/{self.process.pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")

    def is_idle(self) -> bool:
        def ticks() -> int:
            return sum(map(int, Path(f"/proc/{self.process.pid}/stat").read_text().split()[13:15]))
        before = ticks()
        time.sleep(0.3)
        return ticks() - before <= 1


def start_browser() -> webdriver.Chrome:
    driver = shutil.which("chromedriver")
    if driver is None:  # or Selenium would download one
        raise FileNotFoundError("chromedriver is missing; Debian has it in chromium-driver")
    options = webdriver.ChromeOptions()
    for flag in ["--headless=new", "--kiosk", "--screen-info={1280x800}", "--disable-gpu", "--disable-dev-shm-usage",
                 *QUIET, "--disable-features=" + ",".join(ONLINE_FEATURES + TOOLBAR_FEATURES)]:
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # it does not start as root otherwise
    options.ignore_local_proxy_environment_variables()
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    return webdriver.Chrome(service=Service(driver), options=options)


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 120
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("it never happened")
        time.sleep(0.1)


def exact_count(browser: webdriver.Chrome) -> str:
    """Waits for one."""
    script = "return document.querySelector('#readout[data-kind=exact] #count')?.textContent"
    wait_until(lambda: browser.execute_script(script))
    return str(browser.execute_script(script)).replace(",", "")


def burst_of(edits: int) -> tuple[str, str]:
    """Keys that fill the first row and empty it by turns, and the grid that they leave."""
    keys, row = "", ["."] * 9
    for edit in range(edits):
        column = edit % 9
        row[column] = str(column + 1) if row[column] == "." else "."
        keys += (Keys.ARROW_RIGHT if column else Keys.HOME) + row[column]
    return keys, "".join(row).ljust(81, ".")


def time_keys(browser: webdriver.Chrome, server: Server, puzzle: str, presses: int) -> Iterator[str]:
    browser.get(f"{server.address}#givens={puzzle}")
    exact_count(browser)
    edits = [(cell, key) for cell, given in enumerate(puzzle) if given != "." for key in (".", given)]
    for cell, key in edits[:presses]:
        browser.execute_script(f"document.querySelectorAll('.cell')[{cell}].focus(); {TIME_NEXT_KEY}")
        wait_until(server.is_idle)
        ActionChains(browser).send_keys(key).perform()
        seconds = browser.execute_script("return window.painted")
        yield f"key {puzzle[:cell]}{key}{puzzle[cell + 1:]} {exact_count(browser)} {seconds}"


def weigh_bursts(browser: webdriver.Chrome, server: Server, edits: int) -> Iterator[str]:
    keys, grid = burst_of(edits)
    for _ in range(3):
        browser.execute_script("document.getElementById('clear').click(); document.querySelector('.cell').focus()")
        browser.switch_to.active_element.send_keys(keys)
        count = exact_count(browser)
        wait_until(server.is_idle)
        browser.execute_cdp_cmd("HeapProfiler.collectGarbage", {})
        heap = browser.execute_cdp_cmd("Runtime.getHeapUsage", {})["usedSize"]
        yield f"burst {grid} {count} {server.resident_bytes()} {heap}"


def main() -> None:
    program, puzzle, presses, edits = sys.argv[1:]
    with contextlib.closing(Server(program)) as server, start_browser() as browser:
        print(*time_keys(browser, server, puzzle, int(presses)), *weigh_bursts(browser, server, int(edits)), sep="\n")


if __name__ == "__main__":
    main()
