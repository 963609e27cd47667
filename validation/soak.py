#!/usr/bin/python3
"""Ten million events over all models and energies, checked apart from the generator's own check."""

import argparse
import sys
from collections import Counter
from typing import Any

import numpy as np
from numpy.typing import NDArray

import dodona

BATCH = 2000
MSSM = "IMSS(1)=1; RMSS(1)=120; RMSS(2)=240; RMSS(3)=700; RMSS(4)=420; RMSS(5)=10; "


def beams(a: str, b: str, energy: float, more: str = "") -> str:
    return f"beams.a={a}; beams.b={b}; beams.cm_energy={energy}; PARP(2)=0; {more}"


# Thousands of events, and their card.
RUNS = [
    *((300, beams("e+", "e-", energy, "MSEL=11")) for energy in (3, 10.6, 91.2)),
    *((100, beams("e+", "e-", 91.2, more)) for more in (
        "MSTJ(12)=5", "MSTJ(41)=12", "MSTJ(1)=2; MSTJ(3)=2", "MSTP(48)=1; MSTJ(101)=2", "MSTJ(51)=2")),
    *((30, beams("e+", "e-", 165, f"MSEL=0; MSUB(25)=1; MSUB(22)=1; MSTP(115)={model}")) for model in (1, 2, 5, 11)),
    (100, beams("e+", "e-", 3000, "MSEL=16")),
    *((300, f"source=ee_continuum; beams.cm_energy={energy}; MSTJ(101)={qcd}") for energy, qcd in ((4, 5), (35, 2))),
    (200, "source=onium; beams.cm_energy=9.46"),
    *((1000, f"source=gun; gun.add=1 0 0 {p}; gun.add=2103 0 0 -{p}") for p in (1, 3)),
    *((200, f"source=gun; gun.add={code} 0 0 5") for code in (15, 531, 541, 5122)),
    *((300, beams(a, "p", energy, "MSEL=2")) for a, energy in (("p", 4), ("pi-", 6), ("K+", 17), ("pbar", 200))),
    *((count, beams("p", "p", energy, f"MSEL=2; MSTP(81)={model}"))
      for model in (1, 11, 21) for count, energy in ((200, 30), (100, 900), (50, 13_000), (20, 100_000))),
    *((10, beams("p", "p", energy, f"MSEL={menu}; CKIN(3)={pt}; tune={tune}"))
      for tune in (100, 350) for energy in (1960, 100_000)
      for menu, pt in ((1, 200), (5, 10), (6, 0), (10, 20), (12, 0), (13, 20), (15, 10), (16, 0), (63, 5))),
    (3, beams("p", "p", 14_000, "MSTP(131)=1; MSTP(134)=20")),
    *((300, beams(a, "p", energy, "CKIN(35)=2")) for a, energy in (("nu_mu", 8), ("mu-", 17), ("e-", 318))),
    *((300, beams("gamma/e-", "p", energy, f"MSEL=2; CKIN(77)={w}")) for energy, w in ((7.3, 2.5), (141, 4))),
    (200, beams("gamma", "p", 4.2, "MSEL=2")),
    (50, beams("e-", "p", 318, "CKIN(35)=100")),
    (30, beams("gamma", "p", 200, "MSEL=2; MSTP(57)=3")),
    (100, beams("gamma", "gamma", 100, "MSEL=2")),
    (100, beams("gamma/e-", "gamma/e+", 200, "MSEL=2; CKIN(77)=5")),
    *((10, beams("p", "p", 13_000, f"{more}; MSTP(81)={model}")) for model in (1, 21) for more in (
        "MSEL=19", "MSEL=21", "MSEL=22", "MSEL=23", "MSEL=24", "MSEL=25", "MSEL=50", "MSEL=51; ITCM(5)=5; CKIN(3)=100",
        "MSEL=0; MSUB(147)=1; MSUB(353)=1; MSUB(354)=1; MSUB(391)=1", MSSM + "MSEL=39",
        MSSM + "MSEL=39; IMSS(11)=1", MSSM + "MSEL=40; IMSS(52)=1; RMSS(52)=0.01",
        MSSM + "MSEL=40; IMSS(53)=1; RMSS(53)=0.01",
        MSSM + "MSEL=40; MDCY(C1000021,1)=0; susy.r_hadrons=on")),
]


def generator_of(card: str) -> dodona.Generator:
    settings: dict[str, list[str]] = {}
    for line in filter(str.strip, card.split(";")):
        key, value = line.split("=")
        settings.setdefault(key, []).append(value)
    return dodona.Generator(settings)


def bad_events(batch: dodona.Batch) -> int:
    """All events of a run have the same four-momentum and charge."""
    columns = batch.particles
    is_final = columns.get("status", 1) == 1

    def sums(values: NDArray[Any]) -> NDArray[np.float64]:
        return np.add.reduceat(values, batch.offsets[:-1])

    is_bad = ~np.isfinite(sums(sum(columns.values(), np.zeros(batch.offsets[-1])))) | ~(batch.events["weight"] > 0)
    totals = {name: sums(columns[name] * is_final) for name in ("px", "py", "pz", "e", "charge")}
    for name, total in totals.items():
        is_bad |= abs(total - np.median(total)) > (0.01 if name == "charge" else 1e-7 * totals["e"])
    return int(is_bad.sum())


def share_without_room(card: str, generator: dodona.Generator) -> float:
    """Of the hard processes. They are drawn anew and taken off the cross section, and do not count as discarded."""
    hard_processes = generator_of(card + "; MSTP(111)=-1")
    return 1 - generator.info.cross_section.value / hard_processes.info.cross_section.value


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1, help="factor on the numbers of events")
    scale = parser.parse_args().scale
    totals: Counter[str] = Counter()
    for thousands, card in RUNS:
        generator = generator_of(card)
        counts: Counter[str] = Counter()
        while (left := round(1000 * thousands * scale) - counts["events"]) > 0:
            batch = generator.generate(min(left, BATCH), history=counts["events"] % (10 * BATCH) == 0)
            summary = batch.summary
            unbalanced = sum(n for cause, n in summary.retried.items() if "conserved" in cause)
            counts.update(events=len(batch), bad=bad_events(batch), discarded=sum(summary.discarded.values()),
                          made_again_for_balance=unbalanced, overweight=summary.overweight_events)
        print(dict(+counts), card, flush=True)
        if "CKIN(35)" in card:
            print(f"  without room for a remnant: {share_without_room(card, generator):.2%}")
        totals.update(counts)
    print(dict(totals))
    sys.exit(totals["bad"] > 0 or totals["discarded"] > 1e-4 * totals["events"])


if __name__ == "__main__":
    main()
