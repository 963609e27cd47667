"""Has CMake build the Python module and the command, and puts both into the wheel."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent


class BuildWithCMake(build_ext):
    def build_extension(self, extension: Extension) -> None:
        folder = Path(self.build_temp).resolve()
        options = ["-DDODONA_PYTHON=ON", "-DDODONA_TESTS=OFF", "-DDODONA_LEGACY=OFF"]
        options.append(f"-DPython_EXECUTABLE={sys.executable}")
        subprocess.run(["cmake", "-S", ROOT, "-B", folder, *options], check=True)
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count()))
        subprocess.run(["cmake", "--build", folder, "--parallel", jobs], check=True)
        module = Path(self.get_ext_fullpath(extension.name))
        module.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(folder / "python" / "dodona" / module.name, module)
        shutil.copy(folder / "dodona", module.parent / "dodona")


setup(
    version=re.findall(r"project\(Dodona VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
    ext_modules=[Extension("dodona._core", [])],
    cmdclass={"build_ext": BuildWithCMake},
)
