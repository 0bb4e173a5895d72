"""Splitting work with --shard, by hand and under GNU parallel."""

from support import PUZZLES, ROOT, UNIQUE, ProgramTest
from test_manual import blocks

# Stands in for ssh: runs the command here, in the home folder $HOMES/HOST. Like sshd it sets SHELL,
# without which GNU parallel starts no remote job.
MOCK_SSH = """#!/bin/sh
while [ "${1#-}" != "$1" ]; do shift; done
export HOME="$HOMES/$1" SHELL=/bin/sh; shift
if [ "$1" = -- ]; then shift; fi
cd && exec sh -c "$*"
"""


class Shards(ProgramTest):
    def test_slices_in_order_equal_the_whole(self):
        for request in ("-n 1000", "-n 7 --pair -k 2", "-n 2 --format grid --solution", "-n 9 --json --clues 23"):
            whole = self.shell(f"sudgen --seed 3 {request}").stdout
            slices = self.shell(f"for i in 1 2 3 4 5; do sudgen --seed 3 {request} --shard $i/5; done").stdout
            self.assertEqual(slices, whole)
        self.assert_refused("sudgen -n 10 --shard 1/2", "--seed")

    def test_slices_of_dug_puzzles_equal_the_whole(self):
        self.shell("sudgen -n 7 --seed 1 --clues 40 > dense.txt")
        for request in ("--from dense.txt -n 3", "--from - --json < dense.txt", "--from dense.txt --format grid"):
            whole = self.shell(f"sudgen --seed 3 {request}").stdout
            slices = self.shell(f"for i in 1 2 3 4; do sudgen --seed 3 --shard $i/4 {request}; done").stdout
            self.assertEqual(slices, whole)

    def test_parts_add_up_for_every_engine(self):
        self.shell(f"echo {UNIQUE} | sed 's/[1-9]/./' > batch.txt; echo {UNIQUE} >> batch.txt")
        for arguments in [f"--engine {engine} batch.txt" for engine in ("auto", "sat", "search", "bands")] + [
                f"--pair -k 2 12{'.' * 30}", f"--cnf {PUZZLES}/australia.cnf"]:
            parts = [self.lines(f"sudcount --shard {index}/3 {arguments}") for index in (1, 2, 3)]
            sums = [str(sum(map(int, counts))) for counts in zip(*parts)]
            self.assertEqual(sums, self.lines(f"sudcount {arguments}"))

    def test_gnu_parallel_resumes_a_killed_shard(self):
        # While the file "sabotage" exists, shard 2 is killed as soon as it has written something.
        (self.folder / "job").write_text(
            'sudgen -n 80000 --seed 1 --threads 1 --shard "$1/4" -o "part-$1.txt" &\n'
            'if [ "$1" = 2 ] && [ -e sabotage ]; then\n'
            '  until [ -s part-2.txt.* ]; do :; done; kill -KILL $!\n'
            'fi\n'
            'wait $!\n')
        parallel = "PARALLEL_HOME=. parallel --sshlogin 2/: --joblog log --resume-failed bash job ::: 1 2 3 4"
        self.shell(f"touch sabotage; {parallel}", status=1)
        self.assertEqual(self.lines("ls part-?.txt"), ["part-1.txt", "part-3.txt", "part-4.txt"])
        self.shell(f"rm sabotage; {parallel}")
        self.assertEqual(len(self.lines("cat log")), 1 + 4 + 1)
        self.shell("cat part-?.txt | cmp - <(sudgen -n 80000 --seed 1)")

    def test_the_gnu_parallel_recipes_work_with_a_shared_home_and_with_a_separate_one(self):
        (self.folder / "ssh").write_text(MOCK_SSH)
        self.shell(f"chmod +x ssh; mkdir -p home/job node2; ln -s home node1; echo 12{'.' * 30} > home/job/pair.csv")
        generate, count = (
            recipe.replace("100000000", "30").replace("100", "4").replace(":,node1", "1/:,1/node1")
            .replace("node2", "1/node2") for recipe in blocks(ROOT / "docs" / "many-machines.md", "sh")[:2])
        setting = "export HOMES=$PWD HOME=$PWD/home PARALLEL_SSH=$PWD/ssh; cd home/job\n"
        self.shell(f"{setting}{generate}sudgen -n 30 --seed 1 | cmp - puzzles.txt")
        total = self.lines(setting + count.replace("| bc", "> sum; echo $(($(cat sum)))"))
        self.assertEqual(total, self.lines("sudcount --pair home/job/pair.csv"))
        self.assertEqual(self.lines("cut -f 2 home/job/count.log | grep node | sort -u"), ["node1", "node2"])
