"""Lets pip build the extension module through scripts/build-python."""

import os
import re
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup  # type: ignore[import]
from setuptools.command.build_ext import build_ext  # type: ignore[import]

ROOT = Path(__file__).resolve().parent


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        # The build folder remembers its interpreter, and a virtual environment may not last.
        python = Path(getattr(sys, "_base_executable", sys.executable)).resolve()
        target = Path(self.get_ext_fullpath(extension.name)).resolve()
        # A conda environment's pip may be called without activating it.
        in_conda = Path(sys.base_prefix, "conda-meta").exists()
        conda = {"CONDA_PREFIX": sys.base_prefix} if in_conda else {}
        subprocess.run(["bash", ROOT / "scripts/build-python", python, target], check=True,
                       env={**os.environ, **conda})


setup(
    version=re.findall(r"project\(pedsearch VERSION (\S+)",
                       (ROOT / "CMakeLists.txt").read_text())[0],
    ext_modules=[Extension("pedsearch._native", sources=[])],
    cmdclass={"build_ext": BuildWithCMake},
    options={"build": {"build_base": "build/wheel"}},
)
