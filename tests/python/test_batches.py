"""Batches give what single calls give, and lose nothing to a faulty puzzle."""

import pickle
import tracemalloc

import numpy as np
import sudkit
from support import EMPTY, EMPTY_16, UNIQUE, ProgramTest

GRIDS, SOLUTIONS = sudkit.generate_many(1100, seed=3)


class Batches(ProgramTest):
    def test_generation_is_that_of_sudgen_on_any_threads(self):
        self.assertEqual((GRIDS.shape, GRIDS.dtype, SOLUTIONS.shape), ((1100, 9, 9), np.uint8, (1100, 9, 9)))
        self.assertEqual(sudkit.to_text(GRIDS), self.shell("sudgen -n 1100 --seed 3").stdout)
        np.testing.assert_array_equal(sudkit.generate_many(5, seed=3, index=700, threads=1)[0], GRIDS[700:705])
        np.testing.assert_array_equal(sudkit.solve_many(GRIDS), SOLUTIONS)

    def test_every_way_to_give_a_batch(self):
        grids = GRIDS[:600].copy()
        grids[::3, 0] = 0
        text = sudkit.to_text(grids)
        (self.folder / "batch.txt").write_text(text)
        expected = [int(line.lstrip(">=")) for line in self.lines("sudcount --limit 50 batch.txt")]
        self.assertGreater(len(set(expected)), 10)
        frozen = np.frombuffer(grids.tobytes(), np.uint8).reshape(-1, 81)
        for way in (grids, frozen, grids.astype(float), grids.astype(">i8"), np.asfortranarray(grids), text,
                    grids.transpose(0, 2, 1), grids.tolist(), iter(text.split()), np.array(text.split()),
                    self.folder / "batch.txt", str(self.folder / "batch.txt"), sudkit.read_all(text)):
            self.assertEqual(sudkit.count_many(way, 50, threads=3).tolist(), expected)
        np.testing.assert_array_equal(sudkit.read_many(sudkit.to_text(GRIDS)), GRIDS)
        self.assertEqual(sudkit.solve_many(frozen).shape, (600, 81))

    def test_a_batch_keeps_pencil_marks(self):
        marked = sudkit.candidates(UNIQUE.replace("3", "."), 1).puzzle
        self.assertEqual(sudkit.read_all([UNIQUE, marked, UNIQUE])[1], marked)

    def test_other_sizes_pairs_and_variants(self):
        for options, shape in (({"pair": True, "box": 2}, (2, 4, 4)), ({"box": (3, 2)}, (6, 6)),
                               ({"variant": "diagonal"}, (9, 9)), ({"variant": "samurai"}, (369,))):
            with self.subTest(options):
                grids, solutions = sudkit.generate_many(2, seed=1, **options)
                self.assertEqual(grids.shape, (2, *shape))
                self.assertEqual(sudkit.count_many(grids, **options).tolist(), [1, 1])
                np.testing.assert_array_equal(sudkit.solve_many(grids, **options), solutions)

    def test_empty_batches(self):
        for none in ([], np.zeros((0, 9, 9), int), np.array([]), sudkit.generate_many(0)[0]):
            self.assertEqual((sudkit.count_many(none).shape, sudkit.canonical_many(none).shape), ((0,), (0, 9, 9)))

    def test_large_counts_stay_exact(self):
        self.assertEqual(sudkit.count_many([UNIQUE, EMPTY]).tolist(), [1, 6670903752021072936960])

    def test_ratings_and_forms_are_those_of_single_calls(self):
        grids = GRIDS[:30]
        self.assertEqual(list(zip(sudkit.rate_many(grids), sudkit.grade_many(grids))),
                         [(rating.value, rating.grade) for rating in map(sudkit.rate, grids)])
        shuffled = sudkit.shuffle_many(grids, seed=5)
        self.assertEqual(shuffled[7].tolist(), sudkit.shuffle(grids[7], seed=5, index=7).tolist())
        self.assertEqual(sudkit.canonical_many(shuffled).tolist(), [sudkit.canonical(grid).tolist() for grid in grids])

    def test_generated_ratings_lie_in_their_range(self):
        for low, high in ((2.0, 4.0), (4.2, 4.2), (2.55, 2.65)):
            ratings = sudkit.rate_many(sudkit.generate_many(20, rating=(low, high), seed=1)[0])
            self.assertTrue(((low <= ratings) & (ratings <= high)).all(), ratings)

    def test_a_fault_holds_its_place(self):
        for bad in (10, -1, 256 + 5, 0.5, np.nan):
            grids = GRIDS[:3].astype(type(bad))
            grids[1, 2, 3] = bad
            with self.assertRaisesRegex(ValueError, r"puzzles\[1\]: r3c4 holds") as raised:
                sudkit.count_many(grids)
            fault = pickle.loads(pickle.dumps(raised.exception))
            self.assertEqual((fault.index, fault.partial.tolist()), (1, [1, -1, 1]))
        faults = []
        ratings = sudkit.rate_many(f"{UNIQUE}\n{EMPTY}\n{UNIQUE[:80]}\n{UNIQUE}", on_error=faults.append)
        self.assertEqual(np.isnan(ratings).tolist(), [False, True, True, False])
        self.assertEqual([str(fault)[:9] for fault in faults], ["text:2:1:", "text:3:1:"])

    def test_a_timeout_is_no_count(self):
        faults = []
        counts = sudkit.count_many([UNIQUE, EMPTY_16, UNIQUE], timeout=0.02, on_error=faults.append)
        self.assertEqual((counts.tolist(), [type(fault) for fault in faults]), ([1, -1, 1], [sudkit.OutOfTime]))
        self.assertRaises(TimeoutError, sudkit.solve_many, ["." * 625], timeout=1e-9)
        with self.assertRaises(TimeoutError) as raised:
            sudkit.generate_many(2, clues=17, symmetry="rotate180", timeout=0.02)
        self.assertEqual(raised.exception.partial[0].shape, (0, 9, 9))

    def test_an_array_drops_no_rule_in_silence(self):
        marks = sudkit.candidates("12..3......1....").puzzle
        mixed = ["." * 16, ".Shape~4x4.AntiKnight", marks, UNIQUE]
        for job in (sudkit.read_many, sudkit.shuffle_many):
            faults = []
            job(mixed, on_error=faults.append)
            self.assertEqual([fault.index for fault in faults], [1, 2, 3])
        self.assertRaises(ValueError, sudkit.read_many, [sudkit.Puzzle("." * 36, box=(3, 2))])
        for options in ({"variant": "killer"}, {"variant": "jigsaw"}, {"origin": marks, "complete": True},
                        {"origin": mixed[1], "complete": True}):
            self.assertRaisesRegex(ValueError, "cannot hold", sudkit.generate_many, 1, **options)

    def test_arrays_of_other_shapes_are_refused(self):
        for array in (GRIDS[0], GRIDS[:, :8], GRIDS.ravel(), GRIDS > 0, GRIDS.reshape(-1, 3, 27), np.array(5)):
            self.assertRaises(ValueError, sudkit.count_many, array)

    def test_no_object_is_made_for_each_puzzle(self):
        tracemalloc.start()
        self.addCleanup(tracemalloc.stop)
        counts = sudkit.count_many(GRIDS, 2)
        self.assertLess(tracemalloc.get_traced_memory()[1], counts.nbytes + 8000)
