import gzip
import json
import os
import signal
import subprocess
from pathlib import Path

import pytest

ALL_FILES = ("-o", "{}.hepmc.gz", "--summary", "{}.json", "--histograms", "{}.yoda")
BIASED = ("--set", "MSEL=1; CKIN(3)=20; process.bias_power=4", "-n", 25, "--first-event", 7)


def named(stem, options=ALL_FILES):
    return [option.format(stem) for option in options]


def rounded(text):
    """Sums of weights depend on their order in the last digits."""
    return json.loads(text, parse_float=lambda number: pytest.approx(float(number), rel=1e-9))


def assert_same_run(a, b):
    assert gzip.open(f"{a}.hepmc.gz").read() == gzip.open(f"{b}.hepmc.gz").read()
    assert json.loads(Path(f"{a}.json").read_text()) == rounded(Path(f"{b}.json").read_text())
    for one, other in zip(*(Path(f"{stem}.yoda").read_text().split() for stem in (a, b)), strict=True):
        assert one == other or float(one) == pytest.approx(float(other), rel=1e-9, abs=1e-12)


def test_shards_merge_into_the_run(command, examples):
    command("run", examples / "top.card", *BIASED, *named("whole"))
    for index in range(3):
        command("run", examples / "top.card", *BIASED, "--shard", f"{index}/3", *named(f"part{index}"))
    command("merge", *sorted(Path().glob("part*"), reverse=True), *named("merged"))
    assert_same_run("merged", "whole")


def test_ranks_merge_into_the_run(command, examples):
    mpirun = ["mpirun", "-n", "3", "--oversubscribe", *(["--allow-run-as-root"] if os.geteuid() == 0 else [])]
    command("run", examples / "lep.card", "-n", 100, *named("rank"), launcher=mpirun)
    command("run", examples / "lep.card", "-n", 100, *named("whole"))
    assert json.loads(Path("rank.2.json").read_text())["first_event"] == 67
    command("merge", *Path().glob("rank.*"), *named("merged"))
    assert_same_run("merged", "whole")


def test_the_slurm_example(command, examples):
    path = f"{Path(os.environ['DODONA_COMMAND']).parent}:{os.environ['PATH']}"
    for index in "01":
        job = {"PATH": path, "SLURM_ARRAY_TASK_ID": index, "SLURM_ARRAY_TASK_COUNT": "2", "SLURM_CPUS_PER_TASK": "1"}
        subprocess.run([examples / "slurm_array.sh", examples / "lep.card", "30"], env=job, check=True)
    command("run", examples / "lep.card", "-n", 30, *named("whole"))
    command("merge", *Path("shards").iterdir(), *named("merged"))
    assert_same_run("merged", "whole")


def test_les_houches_files_and_their_showers_merge(command, examples):
    command("run", examples / "top.card", *BIASED, "-o", "whole.lhe")
    Path("shower.card").write_text("source = lhef; lhef.file = whole.lhe")
    command("run", "shower.card", "-n", 30, *named("whole"))
    for index in range(2):
        command("run", examples / "top.card", *BIASED, "--shard", f"{index}/2", "-o", f"hard{index}.lhe")
        command("run", "shower.card", "-n", 30, "--shard", f"{index}/2", *named(f"part{index}"))
    assert command("merge", "hard0.lhe", "hard1.lhe", "-o", "-").stdout == Path("whole.lhe").read_text()
    command("merge", *Path().glob("part*"), *named("merged"))
    assert_same_run("merged", "whole")
    assert "--events" in command("run", "shower.card", "--shard", "0/2", status=1).stderr
    command("run", "shower.card", "--set", "lhef.file = hard1.lhe")


@pytest.mark.parametrize("option, ending", [("-o", "hepmc"), ("--summary", "json"), ("--histograms", "yoda")])
def test_merge_names_what_is_wrong_and_writes_nothing(command, examples, option, ending):
    for name, more in {"a": ["0/3"], "b": ["1/3"], "c": ["2/3"], "d": ["2/3", "--seed", 2], "e": ["2/4"]}.items():
        command("run", examples / "lep.card", "-n", 9, option, f"{name}.{ending}", "--shard", *more)
    command("run", examples / "lep.card", "-n", 9, option, f"f.{ending}")
    text = Path(f"c.{ending}").read_text()
    Path(f"g.{ending}").write_text(text[:len(text) * 3 // 4])
    for names, words in {"ac": "shards: 1", "abbc": "shard 1 is repeated", "dab": f"d.{ending} is foreign",
                         "abe": "one of 4", "abf": "not the file of a shard", "abg": f"g.{ending}"}.items():
        assert words in command("merge", *(f"{n}.{ending}" for n in names), option, "all", status=1).stderr
        assert not list(Path().glob("all*"))
    assert "where the result goes" in command("merge", f"a.{ending}", status=1).stderr


def test_a_stopped_shard_is_refused(command, examples):
    line = [os.environ["DODONA_COMMAND"], "run", examples / "lep.card", "-n", "100000000", "--shard", "0/1"]
    with subprocess.Popen([*line, "--list", "20", *named("part")], stdout=subprocess.PIPE) as process:
        assert any(text.startswith(b"Event") for text in process.stdout)
        process.send_signal(signal.SIGTERM)
        process.communicate()
    assert process.returncode == 128 + signal.SIGTERM
    for option, name in zip(ALL_FILES[::2], named("part")[1::2]):
        assert "stopped early" in command("merge", name, option, "all", status=1).stderr


@pytest.mark.parametrize("shard", ["3/3", "1", "a/b", "0/0", "1.5/2"])
def test_a_bad_shard_is_named(command, examples, shard):
    assert f"--shard {shard}" in command("run", examples / "lep.card", "--shard", shard, status=1).stderr
