"""The stubs, and the three ways to install.

pip takes the module of this build. With SUDKIT_THOROUGH=1 it also compiles one, which takes minutes.
"""

import inspect
import sys

import sudkit
from support import BUILD, ROOT, ProgramTest, rebuilds

OFFLINE = "--no-build-isolation --no-index --no-cache-dir --disable-pip-version-check"
PIP = "env -u PYTHONPATH venv/bin/python -m pip"
USE = """
import pathlib, sudkit
home = pathlib.Path(sudkit.__file__).parent
print(home.relative_to(pathlib.Path.cwd().resolve()).parts[0], (home / "py.typed").exists(),
      (home / "_core.pyi").exists(), sudkit.count("." * 16), sudkit.count(sudkit.generate(pair=True).puzzle))
"""


class Stubs(ProgramTest):
    def test_the_stubs_match_the_module(self):
        # Reading numpy's own stubs would double the time. The linter reads them.
        (self.folder / "mypy.ini").write_text("[mypy]\n[mypy-numpy.*]\nfollow_imports = skip\n"
                                              "follow_imports_for_stubs = True\n")
        self.shell(f"MYPYPATH={BUILD}/python {sys.executable} -m mypy.stubtest --mypy-config-file mypy.ini sudkit >&2")

    def test_every_public_name_has_a_docstring(self):
        self.assertEqual([name for name in sudkit.__all__ if not inspect.getdoc(getattr(sudkit, name))], [])

    def test_the_version_is_that_of_the_programs(self):
        self.assertIn(sudkit.__version__, self.shell("sudcount --version").stdout.split())


class Pip(ProgramTest):
    def setUp(self):
        super().setUp()
        self.shell(f"{sys.executable} -m venv --system-site-packages --without-pip venv")

    def check_install(self, source, before=f"SUDKIT_BUILD={BUILD}"):
        self.shell(f"{before} {PIP} install {OFFLINE} {source}")
        self.assertEqual(self.lines("venv/bin/python -I -", USE), ["venv True True 288 1"])
        self.assertTrue(any(self.folder.glob(f"venv/lib/*/site-packages/sudkit-{sudkit.__version__}.dist-info")))

    def test_from_the_checkout(self):
        self.check_install(ROOT)

    def test_from_a_wheel(self):
        self.shell(f"SUDKIT_BUILD={BUILD} {PIP} wheel {OFFLINE} --wheel-dir wheels {ROOT}")
        self.check_install("wheels/sudkit-*.whl")

    def test_from_a_git_url(self):
        self.check_install(f"git+file://{ROOT}")

    @rebuilds
    def test_from_a_git_url_with_nothing_built(self):
        self.check_install(f"git+file://{ROOT}", before="env -u SUDKIT_BUILD")
