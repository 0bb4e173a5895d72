"""Installing and using sudkit outside the checkout.

The tests that rebuild it from a clone of the last commit take minutes, and need SUDKIT_THOROUGH=1.
"""

from support import BUILD, PROGRAMS, ROOT, UNIQUE, ProgramTest, rebuilds
from test_manual import blocks

LIBRARY_PAGE = ROOT / "docs" / "library.md"
COMPILE = (f"g++ -std=c++17 -Wall -Wextra -Wpedantic -Werror main.cpp -I{ROOT}/library/include "
           f"-L{BUILD}/library -Wl,-rpath,{BUILD}/library -lsudkit")

SEEDED_PROGRAM = """
#include <iostream>
#include <sudkit/sudkit.hpp>

int main(int, char** words) {
  const sudkit::NewPuzzle made = sudkit::generate({std::stoi(words[1]), std::stoi(words[2]), words[3][0] == '1',
                                                   std::stoull(words[4]), std::stoull(words[5])});
  std::cout << made.puzzle.line() << std::endl << made.solution.line() << std::endl;
}
"""


class Install(ProgramTest):
    def check_main_commands(self, prefix):
        self.assertEqual(self.lines(f"{prefix}sudcount --timeout 60 {UNIQUE}"), ["1"])
        self.assertEqual(len(self.lines(f"{prefix}sudgen --pair -k 3")), 18)

    def check_example_program(self, cmake_block, flags=""):
        """Builds the program and the CMake file that the library's page shows."""
        (self.folder / "main.cpp").write_text(blocks(LIBRARY_PAGE, "cpp")[0])
        lists = blocks(LIBRARY_PAGE, "cmake")
        text = lists[0].replace("find_package(sudkit 1 REQUIRED)\n", lists[cmake_block]) if cmake_block else lists[0]
        (self.folder / "CMakeLists.txt").write_text(text.replace("URL-OF-SUDKIT", f"file://{ROOT}"))
        self.shell(f"cmake -S . -B out -G Ninja {flags} && cmake --build out")
        self.assertEqual(self.lines("out/example")[0], "288")

    def test_an_installed_copy(self):
        self.shell(f"cmake --install {BUILD} --prefix prefix")
        self.check_main_commands("prefix/bin/")
        self.assertIn("\\-\\-estimate", (self.folder / "prefix/share/man/man1/sudcount.1").read_text())
        self.check_example_program(0, f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")

    def test_the_example_of_the_whole_engine(self):
        (self.folder / "main.cpp").write_text(blocks(LIBRARY_PAGE, "cpp")[1])
        self.shell(f"{COMPILE} -o example")
        self.assertEqual(self.shell("./example").stdout, blocks(LIBRARY_PAGE, "text")[0])

    def test_the_library_generates_what_sudgen_prints_at_a_seed_and_index(self):
        (self.folder / "main.cpp").write_text(SEEDED_PROGRAM)
        self.shell(f"{COMPILE} -o seeded")
        for rows, columns, pair, seed in ((3, 3, 0, 1), (3, 3, 0, 2**64 - 1), (3, 2, 0, 7), (2, 2, 1, 7), (3, 3, 1, 7)):
            printed = self.objects(f"sudgen --json -n 4 --seed {seed} --box {rows}x{columns} {'--pair' * pair}")
            for index in (0, 3):
                made = self.lines(f"./seeded {rows} {columns} {pair} {seed} {index}")
                self.assertEqual(made, [printed[index]["puzzle"], printed[index]["solution"]])

    def test_bash_completion(self):
        def completions(*words):
            return self.lines(f"source {ROOT}/packaging/completion.bash; COMP_WORDS=({' '.join(words)});"
                              f"COMP_CWORD={len(words) - 1}; _sudkit_complete; printf '%s\\n' \"${{COMPREPLY[@]}}\"")

        self.assertEqual(completions("sudcount", "--es"), ["--estimate"])
        self.assertEqual(completions("sudgen", "--symmetry", "rot"), ["rotate180", "rotate90"])
        self.assertEqual(completions("sudgen", "--variant", "diagonal,ki"), ["diagonal,killer"])
        self.assertEqual(completions("sudcount", "--variant", "anti"), ["antiknight", "antiking"])
        self.assertEqual(completions("sudlab", "s"), ["scaling", "strategies"])
        self.assertEqual(completions("sudlab", "removal", "--tr"), ["--trials"])

    def test_the_debian_package(self):
        self.shell(f"cpack --config {BUILD}/CPackConfig.cmake -B . && dpkg-deb --extract sudkit_*.deb root")
        depends = self.shell("dpkg-deb --field sudkit_*.deb Depends").stdout
        for library in ("libcryptominisat5", "libtbb", "libfmt", "libexpat", "zlib"):
            self.assertIn(library, depends)
        self.check_main_commands("root/usr/bin/")
        built = sorted(path.name for path in (BUILD / "bin").glob("s[ua][dt]*") if path.name != "sudkit-python")
        self.assertEqual(built, PROGRAMS)
        for folder in ("bin", "share/man/man1", "share/bash-completion/completions"):
            self.assertEqual(sorted(path.stem for path in (self.folder / "root/usr" / folder).iterdir()), PROGRAMS)

    @rebuilds
    def test_a_fresh_clone(self):
        self.shell(f"git clone --quiet file://{ROOT} clone")
        self.check_main_commands("clone/run ")

    @rebuilds
    def test_fetch_content(self):
        self.check_example_program(1)
