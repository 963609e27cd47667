import os
import subprocess
from pathlib import Path

import pytest


@pytest.fixture
def examples():
    return Path(__file__).parents[2] / "examples"


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Runs dodona in an empty folder, and checks its exit status."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, status=0, launcher=()):
        line = [*launcher, os.environ["DODONA_COMMAND"], *map(str, arguments)]
        result = subprocess.run(line, capture_output=True, text=True, timeout=100)
        assert result.returncode == status, result.stderr
        return result

    return run
