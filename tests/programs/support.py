"""Running the built programs as a user would."""

import json
import os
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("SUDKIT_BUILD", ROOT / "build"))
PUZZLES = ROOT / "puzzles"
PROGRAMS = ["sat2sud", "sud2sat", "sudconvert", "sudcount", "sudgen", "sudlab", "sudrate", "sudsolve", "sudweb"]
ENVIRONMENT = {**os.environ, "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"}
THOROUGH = os.environ.get("SUDKIT_THOROUGH") == "1"
rebuilds = unittest.skipUnless(THOROUGH, "rebuilds everything")

UNIQUE = ".3.51..9..1.....7.8.9....2..8.36...1.........7.24.......7.2.5.96...3..8..2......."
SOLUTION = "236517894415289673879643125984362751153978246762451938347826519691735482528194367"
EMPTY = "." * 81
EMPTY_16 = "." * 256


def start(command, **options):
    """Start a command with pipes on all three streams."""
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen(command, env=ENVIRONMENT, text=True, **{**pipes, **options})


class ProgramTest(unittest.TestCase):
    """Each test runs shell commands in an empty folder of its own."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def shell(self, command, stdin="", status=0):
        result = subprocess.run(["bash", "-ec", command], input=stdin, text=True, cwd=self.folder,
                                env=ENVIRONMENT, capture_output=True, timeout=900, check=False)
        self.assertEqual(result.returncode, status, f"{command}\n{result.stderr[-2000:]}")
        return result

    def lines(self, command, stdin="", status=0):
        return self.shell(command, stdin, status).stdout.splitlines()

    def objects(self, command, stdin="", status=0):
        return [json.loads(line) for line in self.lines(command, stdin, status)]

    def wait_until(self, condition):
        deadline = time.monotonic() + 120
        while not condition():
            self.assertLess(time.monotonic(), deadline, "it never happened")
            time.sleep(0.01)

    def assert_refused(self, command, cause, stdin=""):
        self.assertIn(cause, self.shell(command, stdin, status=2).stderr)
