#!/usr/bin/python3
"""Runs each case of the yardstick once, counts those that pass at both grades, and draws a few distributions."""

import argparse
import json
import runpy
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import pyplot  # type: ignore[import]

Figures = dict[str, Any]

PLOTS = [
    ("main/lep", "1-thrust", "Z decays: 1 - thrust"),
    ("main/lep", "x:521", "Z decays: x of B+"),
    ("main/jets_13000", "jet_pt3", "Jets at 13 TeV: pT of the third (GeV)"),
    ("main/minbias_13000", "n_charged", "Minimum bias: charged particles"),
    ("collisions/perugia2011_minbias", "charged_pt", "Perugia 2011: charged pT (GeV)"),
    ("photons/dis_neutral", "charged_y", "HERA: rapidity of charged particles"),
]


def draw(results: dict[str, tuple[Figures, Figures]], path: Path) -> None:
    figure, panels = pyplot.subplots(2, 3, figsize=(11, 5.6), layout="constrained")
    for panel, (case, observable, title) in zip(panels.flat, PLOTS):
        ours, theirs = (np.array(figures["shapes"][observable]) for figures in results[case])
        edges = theirs[:, 0]
        panel.stairs(np.diff(theirs[:, 1]) / np.diff(edges), edges, color="0.3", baseline=None, label="PYTHIA 6.4.28")
        panel.errorbar((edges[1:] + edges[:-1]) / 2, np.diff(ours[:, 1]) / np.diff(edges),
                       np.hypot(ours[1:, 2], ours[:-1, 2]) / np.diff(edges), fmt="o", markersize=4, label="Dodona")
        panel.set(title=title, yscale="log")
    panels[0, 0].legend()
    figure.supylabel("Share of the entries for each unit")
    figure.savefig(path, dpi=80, metadata={"Software": None})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("yardstick", type=Path, help="its program")
    parser.add_argument("--command", default="build/dodona")
    parser.add_argument("--plots", type=Path, default=Path("docs/validation.png"))
    options = parser.parse_args()
    yardstick = runpy.run_path(str(options.yardstick))
    vars(options).update(scale=1, seed=1, timeout=900, observer=yardstick["observer"]())

    def measure(card: Path) -> tuple[Figures, Figures]:
        reference = json.loads(card.with_suffix(".json").read_text())
        return yardstick["measure"](card, options, reference), reference

    paths = sorted(options.yardstick.parent.glob("cases/*/*.card"))
    cards = {f"{card.parent.name}/{card.stem}": card for card in paths}
    with ThreadPoolExecutor(2) as pool:
        results = dict(zip(cards, pool.map(measure, cards.values())))
    passed: dict[str, Counter[str]] = {}
    for name, pair in results.items():
        spec = yardstick["header"](cards[name])
        for figures in pair:
            figures["counts"].pop(spec.get("unstable"), None)
        grades = [grade for grade, allowance in yardstick["ALLOWANCE"].items()
                  if max(yardstick["deviations"](*pair, allowance, spec.get("conserves") != "no"))[0] <= 1]
        passed.setdefault(name.split("/")[0], Counter()).update(["cases", *grades])
        if not grades:
            print("differs:", name)
    for group, counts in passed.items():
        print(group, dict(counts))
    draw(results, options.plots)


if __name__ == "__main__":
    main()
