"""Has CMake build the module for pip. docs/python.md tells what it needs."""

import os
import re
import shutil
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
# Not setuptools' own build/, which is where ./run builds.
SCRATCH = f"build-{sys.implementation.cache_tag}"


def version() -> str:
    return str(re.findall(r"project\(sudkit VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0])


class BuildWithCMake(build_ext):
    def build_extension(self, extension: Extension) -> None:
        folder = Path(os.environ.get("SUDKIT_BUILD") or self.configure())
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
        self.spawn(["cmake", "--build", str(folder), "--target", "sudkit_python", "--parallel", jobs])
        target = Path(self.get_ext_fullpath(extension.name))
        built = folder / "python" / "sudkit" / target.name
        if not built.exists():
            sys.exit(f"{folder} was configured for another version of Python")
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(built, target)

    def configure(self) -> str:
        self.spawn(["cmake", "-S", str(ROOT), "-B", SCRATCH, *(["-GNinja"] if shutil.which("ninja") else []),
                    "-DSUDKIT_PYTHON=ON", "-DSUDKIT_PROGRAMS=OFF", "-DSUDKIT_TESTS=OFF",
                    f"-DPython_EXECUTABLE={sys.executable}"])
        return SCRATCH


os.makedirs(SCRATCH, exist_ok=True)
setup(version=version(),
      packages=["sudkit"],
      package_dir={"sudkit": "library/python/sudkit"},
      package_data={"sudkit": ["py.typed", "*.pyi"]},
      ext_modules=[Extension("sudkit._core", sources=[])],
      cmdclass={"build_ext": BuildWithCMake},
      options={"build": {"build_base": SCRATCH}, "egg_info": {"egg_base": SCRATCH}})
