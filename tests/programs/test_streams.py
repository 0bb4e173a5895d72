"""Pipes, terminals and limits."""

import os
import pty
import signal

from support import EMPTY, UNIQUE, ProgramTest, start

GRID = "".join(UNIQUE[row:row + 9] + "\n" for row in range(0, 81, 9))


class Streams(ProgramTest):
    def test_a_pipe_that_stays_open_is_answered_puzzle_by_puzzle(self):
        for threads in ("1", "2"):
            with start(["sudcount", "--threads", threads]) as process:
                for text, answer in ((UNIQUE + "\n", "1"), (UNIQUE[1:] + "\n", "error"), (GRID, "1"),
                                     ("12" + "." * 14 + "\n", "24"), (UNIQUE + "\r", "1")):
                    process.stdin.write(text)
                    process.stdin.flush()
                    self.assertEqual(process.stdout.readline(), answer + "\n")

    def test_ctrl_c_prints_a_lower_bound_after_progress_on_a_terminal(self):
        for engine in ("sat", "search"):
            screen, terminal = pty.openpty()
            with start(["sudcount", "--engine", engine, UNIQUE, EMPTY], stderr=terminal) as process:
                shown = b""
                while b"s left" not in shown:
                    shown += os.read(screen, 1000)
                process.send_signal(signal.SIGINT)
                self.assertRegex(process.communicate()[0], r"\A1\n>=[1-9]\d+\n\Z")
            self.assertEqual(process.returncode, 130)
            self.assertRegex(shown.decode(), r"solutions, \S+/s, \d+ s left")
            os.close(screen)
            os.close(terminal)

    def test_a_closed_pipe_ends_quietly_and_a_full_disk_does_not(self):
        self.assertEqual(self.shell("sudgen -n 100000000 --seed 1 | head -n 1").stderr, "")
        for command in ("sudgen -n 100000000 > /dev/full", f"sudcount {UNIQUE} -o /dev/full"):
            self.assertIn("No space left", self.shell(command, status=1).stderr)

    def test_endless_junk_is_refused_within_a_memory_limit(self):
        for junk in ("/dev/zero", "/dev/urandom"):
            for flags in ("", "--cnf"):
                result = self.shell(f"ulimit -v 300000; sudcount --threads 2 {flags} {junk}", status=1)
                self.assertIn("binary data", result.stderr)
        result = self.shell(f"ulimit -v 300000; (head -c 400M /dev/zero | tr '\\0' 1; echo; echo {UNIQUE})"
                            "| sudcount --threads 2", status=1)
        self.assertEqual(result.stdout.split(), ["error", "1"])

    def test_memory_is_level(self):
        def kilobytes(puzzles):
            result = self.shell(f"yes {UNIQUE} | head -n {puzzles} | /usr/bin/time -f %M sudcount --threads 2 | wc -l")
            self.assertEqual(int(result.stdout), puzzles)
            return int(result.stderr)

        self.assertLess(kilobytes(5_000_000), 1.2 * kilobytes(500_000))
