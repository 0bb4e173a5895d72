"""What -o does with files, links, devices and descriptors."""

import os
import unittest

from support import BUILD, EMPTY, SOLUTION, UNIQUE, ProgramTest, start


class Output(ProgramTest):
    def names(self):
        return sorted(path.name for path in self.folder.iterdir())

    def test_a_run_without_answers_leaves_everything_as_it_was(self):
        self.shell("echo precious > out.txt")
        self.shell("sudcount -o out.txt missing.txt", status=1)
        self.shell("sudgen -o out.txt --clues 16", status=2)
        self.shell("sudgen -o out.txt --clues 17 --symmetry rotate180 --timeout 0.1", status=3)
        self.assertEqual(self.lines("ls; cat out.txt"), ["out.txt", "precious"])
        self.shell(f"sudcount -o out.txt {UNIQUE}")
        self.assertEqual(self.lines("ls; cat out.txt"), ["out.txt", "1"])

    def test_only_a_run_that_answered_everything_names_its_file(self):
        for command, status, first in (
                (f"sudcount {UNIQUE} missing.txt", 1, "1"),
                (f"sudcount --engine bands {UNIQUE} {'.' * 16}", 2, "1"),
                (f"sudcount --engine sat --timeout 0.3 11{EMPTY[2:]} {EMPTY}", 3, "0"),
                (f"sudsolve --all --method bt --timeout 0.3 {SOLUTION} {EMPTY}", 3, SOLUTION),
                (f"printf '%s\\n' {UNIQUE} {EMPTY} | sudgen --from -", 2, UNIQUE)):
            with self.subTest(command):
                self.shell("rm -f *; echo precious > old.txt")
                for name in ("old.txt", "new.txt"):
                    result = self.shell(f"{command} -o {name}", status=status)
                    self.assertIn(f"its answers are in {name}.partial", result.stderr)
                    self.assertEqual(self.lines(f"head -n 1 {name}.partial"), [first])
                self.assertEqual(self.lines("cat *.txt"), ["precious"])

    def test_a_generator_that_gives_up_early_does_not_replace_the_file(self):
        self.shell("echo precious > out.txt; sudgen -n 100000 --seed 1 --clues 21 --timeout 0.01 -o out.txt", status=3)
        self.assertEqual(self.lines("cat out.txt"), ["precious"])
        self.assertLessEqual(set(self.names()), {"out.txt", "out.txt.partial"})

    def test_an_input_is_refused_under_any_name(self):
        self.shell(f"echo {UNIQUE} > in.txt; ln in.txt hard; ln -s in.txt soft")
        for command in ("sudcount in.txt -o in.txt", "sudsolve in.txt -o hard", "sud2sat soft -o ./in.txt",
                        "sudcount -o soft < in.txt", "sudgen --from in.txt -o in.txt",
                        "sat2sud --puzzle in.txt -o in.txt", "sudsolve in.txt -o /dev/stdout >> in.txt"):
            self.assert_refused(command, "is also an input")
        self.assertEqual(self.lines("ls; cat in.txt"), ["hard", "in.txt", "soft", UNIQUE])
        self.shell("sudcount -o /dev/null < /dev/null in.txt")

    def test_partial_answers_do_not_replace_an_input(self):
        result = self.shell(f"echo {UNIQUE} > out.partial; sudcount out.partial missing -o out", status=1)
        self.assertEqual(self.lines(f"cat out.partial {result.stderr.split()[-1]}"), [UNIQUE, "1", "error"])

    def test_links_are_written_through(self):
        self.shell("mkdir sub; ln -s ../new sub/dangling; ln -s sub/dangling chain; echo longer > old; chmod 640 old;"
                   "ln -s old soft; echo longer > first; ln first second")
        for name in ("chain", "soft", "second", "n" * 255):
            self.shell(f"sudcount {UNIQUE} -o {name}")
        self.assertEqual(self.lines("cat new old first nnn*; stat -c %a old"), ["1", "1", "1", "1", "640"])
        self.assertEqual(self.lines("find . -type l | sort"), ["./chain", "./soft", "./sub/dangling"])
        self.assertEqual(len(self.names()), 8)
        self.assertIn("levels of symbolic", self.shell(f"ln -s loop loop; sudcount {UNIQUE} -o loop", status=1).stderr)

    def test_descriptors_and_pipes_are_written_through(self):
        self.shell("ln -s /dev/stdout link")
        for name in ("/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "link"):
            self.assertEqual(self.lines(f"{{ echo a; sudcount {UNIQUE} -o {name}; echo b; }} > out; cat out"),
                             ["a", "1", "b"])
        self.assertEqual(self.lines(f"exec 3<> held; sudcount {UNIQUE} -o /proc/$$/fd/3; cat <&3"), ["1"])
        self.assertEqual(self.lines(f"mkfifo pipe; cat pipe & sudcount {UNIQUE} -o pipe; wait; test -p pipe"), ["1"])

    def test_notes_neither_enter_the_file_nor_cost_it(self):
        self.assertEqual(self.lines(f"sudcount 11{EMPTY[2:]} -o out 2>&-; cat out"), ["0"])
        reader, writer = os.pipe()
        os.close(reader)
        with start(["sudcount", "11" + EMPTY[2:], "-o", "piped"], stderr=writer, cwd=self.folder) as process:
            os.close(writer)
        self.assertEqual((process.returncode, self.lines("cat piped")), (0, ["0"]))

    def test_answers_are_kept_if_the_rename_fails(self):
        with start(["sudcount", "-o", "out"], cwd=self.folder) as process:
            self.wait_until(self.names)
            (self.folder / "out").mkdir()
            errors = process.communicate(UNIQUE)[1]
        self.assertEqual(process.returncode, 1)
        self.assertIn("Is a directory", errors)
        self.assertEqual(self.lines("cat out.partial"), ["1"])

    def test_a_file_that_cannot_grow_keeps_whole_answers(self):
        result = self.shell(f"ulimit -f 200; yes {UNIQUE} | sudsolve -o out", status=1)
        self.assertIn("File too large", result.stderr)
        self.assertEqual(self.lines("ls; uniq out.partial"), ["out.partial", SOLUTION])

    def test_the_file_is_synced_before_it_is_renamed(self):
        (self.folder / "spy.cpp").write_text(
            '#include <dlfcn.h>\nextern "C" int puts(const char*);\n'
            'template <class... A> int spy(const char* name, A... a) {\n'
            '  puts(name); return ((int (*)(A...))dlsym(RTLD_NEXT, name))(a...);\n}\n'
            'extern "C" int fsync(int file) { return spy("fsync", file); }\n'
            'extern "C" int rename(const char* from, const char* to) { return spy("rename", from, to); }\n')
        calls = self.lines(f"g++ -shared -fPIC spy.cpp -o spy.so; LD_PRELOAD=./spy.so sudcount {UNIQUE} -o out")
        self.assertEqual(calls, ["fsync", "rename", "fsync"])

    @unittest.skipUnless(os.geteuid() == 0, "needs a second user")
    def test_a_file_keeps_its_owner_and_needs_no_writable_folder(self):
        self.shell(f"chmod 755 .; cp {BUILD}/bin/sudcount .; touch theirs ours; chown 65534 theirs; chmod 666 ours")
        self.shell(f"sudcount {UNIQUE} -o theirs")
        self.shell(f"TMPDIR=/tmp setpriv --reuid 65534 ./sudcount {UNIQUE} -o ours")
        self.assertEqual(self.lines("cat theirs ours; stat -c %u theirs ours"), ["1", "1", "65534", "0"])

    def test_a_refused_experiment_leaves_earlier_results_alone(self):
        self.shell(f"mkdir results; echo precious > results/removal.csv; echo {UNIQUE[:2] + '.' * 79} > in.txt")
        before = self.lines("ls -l --full-time results")
        # The second is refused only after it has written rows.
        for arguments in (f"--engine bands {'.' * 16}", f"--engine bands in.txt {'.' * 16}", "--trials 0 in.txt"):
            self.shell(f"sudlab removal {arguments}", status=2)
            self.assertEqual(self.lines("ls -l --full-time results; cat results/*"), [*before, "precious"])
