import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

import dodona


def page_in_browser(name):
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
             "--disable-component-update", "--disable-sync", f"--user-data-dir={Path('profile').resolve()}"]
    flags += ["--no-sandbox"] if os.geteuid() == 0 else []
    line = [shutil.which("chromium"), *flags, "--dump-dom", Path(name).resolve().as_uri()]
    return subprocess.run(line, capture_output=True, text=True, check=True, timeout=120).stdout


def test_the_report_shows_the_run_and_escapes_its_texts(command, examples):
    card = Path("<img src=x onerror=alert(1)>.card")
    card.write_text((examples / "lep.card").read_text() + "\nPARJ(21) = 0.4\nPARJ(2) = 0.3\n23:width = 3\n")
    command("run", card, "-n", 200, "--report", "run.html", "--summary", "run.json")
    page = page_in_browser("run.html")
    assert "<img" not in page and "&lt;img src=x" in page
    assert not re.search(r"<script|<link|href=|url\(", page)
    assert "<td>PARJ(21)</td><td>0.4</td>" in page and "<td>PARJ(2)</td>" not in page
    assert "has no effect" in page
    assert f"{json.loads(Path('run.json').read_text())['cross_section_pb']['value']:.5g}" in page
    assert page.count('class="error"') > 50 and page.count('<line class="charged"') >= 4


@pytest.mark.parametrize("card, more", [("string", []), ("eic_dis", []), ("top", ["--format", "lhef"]),
                                        ("lep", ["--first-event", 5, "--set", "hadronize = off"])])
@pytest.mark.parametrize("events", [0, 1, 20])
def test_every_kind_of_run_has_a_report(command, examples, card, more, events):
    command("run", examples / f"{card}.card", "-n", events, "--report", "run.html", *more)
    page = Path("run.html").read_text()
    assert ("<svg" in page) == (events > 0)
    assert not re.search(r"\b(nan|inf)\b", page)


def test_histograms_hold_the_events(command, examples):
    command("run", examples / "lep.card", "-n", 300, "--histograms", "run.yoda")
    block = re.search(r"BEGIN YODA_HISTO1D_V2 /DODONA/charged_pt\n(.*?)END", Path("run.yoda").read_text(), re.S)[1]
    rows = np.loadtxt([line for line in block.splitlines() if line[0].isdigit()])
    particles = dodona.Generator(examples / "lep.card").generate(300).particles
    pt = np.hypot(particles["px"], particles["py"])[particles["charge"] != 0]
    edges = [*rows[:, 0], rows[-1, 1]]
    counts = np.histogram(pt, edges)[0]
    assert list(rows[:, 6]) == list(counts)
    assert rows[:, 2] == pytest.approx(counts / 300) and rows[:, 3] == pytest.approx(counts / 300**2)
    assert rows[:, 4] == pytest.approx(np.histogram(pt, edges, weights=pt)[0] / 300)


def test_graphviz_finds_the_history_of_the_event(command, examples):
    text = command("draw", examples / "lep.card", "--event", 3).stdout
    graph = json.loads(subprocess.run(["dot", "-Tjson0"], input=text, text=True, capture_output=True).stdout)
    names = [node["name"] for node in graph["objects"]]
    mothers = {name: set() for name in names}
    for edge in graph["edges"]:
        mothers[names[edge["head"]]].add(names[edge["tail"]])
    for index, particle in enumerate(dodona.Generator(examples / "lep.card").event(3).particles):
        found = {name for near in mothers[f"p{index}"] for name in (mothers[near] if near[0] == "v" else [near])}
        assert found == {f"p{mother}" for mother in particle.mothers}
