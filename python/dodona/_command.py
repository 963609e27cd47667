"""The dodona command, which pip installs beside the module."""

import os
import sys
from pathlib import Path


def main() -> None:
    os.execv(Path(__file__).with_name("dodona"), ["dodona", *sys.argv[1:]])
