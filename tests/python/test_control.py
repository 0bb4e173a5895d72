"""Progress, Ctrl-C, threads and processes."""

import multiprocessing
import os
import signal
import sys
import threading

import numpy as np
import sudkit
from support import EMPTY, EMPTY_16, UNIQUE, ProgramTest


class Enough(Exception):
    pass


def work_in_child(puzzle):
    grids, _ = sudkit.generate_many(600, threads=2)
    return (sudkit.solve(puzzle), sudkit.count(EMPTY_16, timeout=0.01, threads=2).status,
            int(sudkit.count_many(grids, threads=2).sum()), grids[0].tobytes())


class Control(ProgramTest):
    def test_progress_adds_up_to_the_work(self):
        steps = []
        grids, _ = sudkit.generate_many(1500, seed=1, progress=steps.append)
        for job in (sudkit.count_many, sudkit.solve_many, sudkit.canonical_many, sudkit.shuffle_many):
            self.assertEqual((sum(steps), min(steps) >= 0), (1500, True))
            steps.clear()
            job(grids, progress=steps.append)
        steps.clear()
        self.assertEqual(sudkit.count(EMPTY_16, timeout=0.15, progress=steps.append).at_least, sum(steps))

    def test_progress_comes_on_the_callers_thread_and_may_raise(self):
        def stop(_):
            raise Enough(threading.get_ident())

        with self.assertRaises(Enough) as raised:
            sudkit.count(EMPTY_16, timeout=None, progress=stop)
        self.assertEqual(raised.exception.args, (threading.get_ident(),))

    def test_ctrl_c_stops_each_endless_call(self):
        """The signal comes from a Python thread, which can run only if the call has released the GIL."""
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        os.mkfifo(self.folder / "silent")
        self.addCleanup(os.close, os.open(self.folder / "silent", os.O_RDWR))
        dead_last_cell = "." * 239 + "G123456789ABCDEF."
        calls = [lambda: sudkit.count(EMPTY_16, timeout=None),
                 lambda: sudkit.candidates(EMPTY_16, timeout=None),
                 lambda: sudkit.estimate("." * 1296, timeout=None),
                 lambda: sudkit.solve(dead_last_cell, method="bt", timeout=None),
                 lambda: sum(1 for _ in sudkit.solutions(EMPTY)),
                 lambda: sudkit.generate(clues=17, symmetry="rotate180", timeout=None),
                 lambda: sudkit.generate_many(10**7),
                 lambda: sudkit.count_many(np.zeros((3, 16, 16)), timeout=None),
                 lambda: sudkit.read_many(self.folder / "silent")]
        for number, call in enumerate(calls):
            with self.subTest(number), self.assertRaises(KeyboardInterrupt):
                threading.Timer(0.05, os.kill, (os.getpid(), signal.SIGINT)).start()
                call()
        self.assertEqual(sudkit.count(UNIQUE), 1)

    def test_children_of_a_fork_work_after_their_parent_has(self):
        made = sudkit.generate(side=6, variant="killer", seed=1)
        expected = work_in_child(made.puzzle)[:3]
        self.assertEqual(expected, (made.solution, "timeout", 600))
        unfinished = sudkit.solutions(EMPTY)
        next(unfinished)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            results = pool.map_async(work_in_child, [made.puzzle] * 2).get(120)
        self.assertEqual([result[:3] for result in results], [expected] * 2)
        self.assertNotEqual(results[0][3], results[1][3])
        self.assertEqual(next(unfinished).clues, 81)

    def test_python_exits_quietly_with_work_under_way(self):
        script = """
import sys, threading, time
sys.modules["numpy"] = None
import sudkit
def count_for_ever():
    while True:
        sudkit.count("." * 16)
started = threading.Event()
threading.Thread(target=count_for_ever, daemon=True).start()
threading.Thread(target=lambda: sudkit.count("." * 256, progress=lambda _: started.set()), daemon=True).start()
unfinished = sudkit.solutions("." * 81)
print(next(unfinished).clues, started.wait(), sudkit.count(sudkit.generate().puzzle.tolist()))
"""
        result = self.shell(f"{sys.executable} -", script)
        self.assertEqual((result.stdout, result.stderr), ("81 True 1\n", ""))
