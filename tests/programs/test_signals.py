"""Being told to stop, and running short of threads."""

import signal
import time

from support import EMPTY, SOLUTION, UNIQUE, ProgramTest, start

ENDINGS = {signal.SIGINT: 130, signal.SIGTERM: -signal.SIGTERM, signal.SIGHUP: -signal.SIGHUP}


def with_signals(handler):
    """What a child inherits, whatever the test runner did."""
    return {"preexec_fn": lambda: [signal.signal(number, handler) for number in ENDINGS]}


class Signals(ProgramTest):
    def start(self, *command, handler=signal.SIG_DFL):
        process = start(command, cwd=self.folder, **with_signals(handler))
        self.addCleanup(process.kill)
        return process

    def draft_has_text(self):
        return any(path.stat().st_size for path in self.folder.glob("out.??????"))

    def test_each_signal_keeps_what_is_known_and_shows_in_the_status(self):
        for number, status in ENDINGS.items():
            with self.start("sudsolve", "--all", "--json", "--timeout", "0", EMPTY) as process:
                lines = [process.stdout.readline()]
                process.send_signal(number)
                lines += process.stdout.readlines()
            self.assertEqual(process.returncode, status)
            self.assertIn(f'"count":"{len(lines) - 1}","status":"interrupted"', lines[-1])

    def test_a_stopped_shard_has_no_file_under_its_name(self):
        for number, status in ENDINGS.items():
            with self.start("sudgen", "-n", "1000000000", "--seed", "1", "--shard", "1/2", "-o", "out") as process:
                self.wait_until(self.draft_has_text)
                process.send_signal(number)
                self.assertIn("out.partial", process.communicate()[1])
            self.assertEqual(process.returncode, status)
            self.assertEqual(self.lines("ls"), ["out.partial"])
            self.shell("sudgen -n $(wc -l < out.partial) --seed 1 | cmp - out.partial; rm out.partial")

    def test_an_inherited_ignore_is_respected(self):
        with self.start("sudcount", handler=signal.SIG_IGN) as process:
            for number in [*ENDINGS, 0]:
                process.stdin.write(UNIQUE + "\n")
                process.stdin.flush()
                self.assertEqual(process.stdout.readline(), "1\n")
                process.send_signal(number)
        self.assertEqual(process.returncode, 0)

    def test_a_run_that_is_stuck_still_ends_and_keeps_its_answers(self):
        # Nobody reads the notes, so sooner or later a write to standard error waits for ever.
        (self.folder / "in").write_text(f"{SOLUTION}\n" + f"11{EMPTY[2:]}\n" * 5000)
        with self.start("sudcount", "--threads", "1", "in", "-o", "out") as process:
            self.wait_until(self.draft_has_text)
            time.sleep(0.2)
            process.terminate()
            self.assertEqual(process.wait(60), -signal.SIGTERM)
        self.assertEqual(self.lines("ls; uniq out.partial"), ["in", "out.partial", "1", "0"])

    def test_sudlab_stops_the_process_that_it_measures(self):
        peer = "echo $$ > started; : {limit} {file}; exec sleep 600"
        (self.folder / "in").write_text(UNIQUE)
        with self.start("sudlab", "bench", "--quick", "--only", "batches", "in", "--tdoku", peer) as process:
            self.wait_until(lambda: self.lines("cat started || true"))
            process.terminate()
            self.assertEqual(process.wait(60), -signal.SIGTERM)
        self.shell("kill -0 $(cat started)", status=1)

    def test_threads_that_cannot_start_give_a_message(self):
        for command in (f"sudcount --engine sat {EMPTY}", "sudgen -n 100000", f"yes {UNIQUE} | sudsolve"):
            result = self.shell(f"ulimit -s 8192 -v 400000; {command} --threads 1000", status=1)
            self.assertRegex(result.stderr, "cannot start a thread: .*; try fewer --threads")
        # Not even the thread that keeps a SAT call's deadline fits here.
        result = self.shell(f"ulimit -s 900000 -v 400000; sudsolve --method sat --threads 1 {UNIQUE}", status=1)
        self.assertIn("cannot start a thread", result.stderr)
