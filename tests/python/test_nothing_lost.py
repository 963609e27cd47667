import gzip
import json
import os
import re
import signal
import subprocess
from pathlib import Path

import pytest


def start(examples, *arguments):
    line = [os.environ["DODONA_COMMAND"], "run", examples / "lep.card", "-n", "100000000", *arguments]
    return subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_leaves_valid_files_and_says_how_to_go_on(command, examples, stop):
    with start(examples, "--list", "20", "-o", "part.hepmc.gz", "--summary", "part.json") as process:
        assert any(line.startswith("Event") for line in process.stdout)
        assert not Path("part.hepmc.gz").exists()
        process.send_signal(stop)
        errors = process.communicate()[1]
    assert process.returncode == 128 + stop
    made = int(re.search(r"--first-event (\d+)", errors)[1])
    assert made == json.loads(Path("part.json").read_text())["events"]
    command("run", examples / "lep.card", "-n", made, "-o", "whole.hepmc")
    assert gzip.open("part.hepmc.gz").read() == Path("whole.hepmc").read_bytes()


def test_a_closed_pipe_is_an_error(command, examples):
    with start(examples, "-o", "-") as process:
        process.stdout.readline()
        process.stdout.close()
        assert "cannot write standard output: Broken pipe" in process.stderr.read()
    assert process.returncode == 1


@pytest.mark.parametrize("option", ["--output", "--summary", "--histograms", "--report"])
def test_no_file_is_replaced_and_a_full_disk_is_an_error(command, examples, option):
    Path("old").write_text("precious")
    assert "--force" in command("run", examples / "lep.card", option, "old", status=1).stderr
    assert os.listdir() == ["old"] and Path("old").read_text() == "precious"
    assert "No space left" in command("run", examples / "lep.card", "-n", 5, option, "/dev/full", status=1).stderr


def test_a_limit_on_file_size_is_an_error_and_leaves_no_file(command, examples):
    limited = ["sh", "-c", 'ulimit -f 50; exec "$@"', "sh"]
    result = command("run", examples / "lep.card", "-o", "big.hepmc", status=1, launcher=limited)
    assert "big.hepmc: File too large" in result.stderr
    assert os.listdir() == []


def test_a_short_listing_onto_a_full_disk_is_an_error(command):
    result = command("table", "pi0", status=1, launcher=["sh", "-c", 'exec "$@" >/dev/full', "sh"])
    assert "cannot write standard output: No space left" in result.stderr


def test_how_to_go_on_is_the_last_line_of_a_common_log(command, examples):
    line = [os.environ["DODONA_COMMAND"], "run", examples / "lep.card", "-n", "100000000", "--list", "20"]
    with subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        assert any(line.startswith("Event") for line in process.stdout)
        process.terminate()
        assert "--first-event" in process.stdout.readlines()[-1]


@pytest.mark.parametrize("piece, count, words", [(b"x" * 2**20, 17, "longer than 16 MiB"),
                                                 (b" " * 2**20 + b"\n", 257, "256 MiB of text without an event")],
                         ids=["line", "stretch"])
def test_compressed_text_has_limits(command, piece, count, words):
    Path("input.lhe.gz").write_bytes(gzip.compress(piece) * count)
    Path("input.card").write_text("source = lhef; lhef.file = input.lhe.gz")
    assert words in command("run", "input.card", status=1).stderr
