#!/usr/bin/python3
"""Writes yardstick cards for options that its own cases leave out (docs/validation.md)."""

import argparse
import re
from pathlib import Path
from typing import NamedTuple


class Run(NamedTuple):
    """Each word of `options` makes a card of its own; + joins settings."""

    view: str
    events: int
    card: str
    options: str


LEP = "beams.a = e+; beams.b = e-; beams.cm_energy = 91.188; MSTP(11)=0; " + "; ".join(
    f"MDME({channel},1)=0" for channel in range(182, 188))
HERA = "beams.a = e-; beams.b = p+; beams.a_momentum = 27.5; beams.b_momentum = 920; MSTP(11)=0; CKIN(35)=100"
TEVATRON = "beams.a = p+; beams.b = pbar-; beams.cm_energy = 1960"
RHIC = "beams.a = p+; beams.b = p+; beams.cm_energy = 200"

RUNS = {
    "lep": Run("ee", 15_000, LEP, """
        MSTJ(11)=1 MSTJ(11)=3 MSTJ(11)=5 MSTJ(12)=1 MSTJ(13)=1 MSTJ(16)=0 MSTJ(22)=2 MSTJ(24)=0 MSTJ(26)=0 MSTJ(41)=1
        MSTJ(42)=1 MSTJ(42)=3 MSTJ(43)=1 MSTJ(43)=3 MSTJ(44)=0 MSTJ(44)=1 MSTJ(45)=3 MSTJ(46)=0 MSTJ(47)=0
        PARJ(1)=0.2 PARJ(2)=0.15 PARJ(21)=0.6 PARJ(23)=0.2 PARJ(25)=0.4 PARJ(32)=2 PARJ(33)=1.5 PARJ(41)=1
        PARJ(45)=1.5 PARJ(46)=0.3 PARJ(81)=0.12 PARJ(82)=3 MSTP(48)=1+MSTJ(101)=1 MSTP(48)=1+MSTJ(101)=2"""),
    "hera": Run("ep", 10_000, HERA, """
        MSTP(21)=2 MSTP(21)=3 MSTP(22)=1 MSTP(22)=2 MSTP(22)=3 MSTP(22)=4 MSTP(23)=0 MSTP(61)=0 MSTP(71)=0
        MSTP(91)=2 MSTP(92)=1 MSTP(94)=1 MSTP(124)=2"""),
    "jets": Run("pp", 2500, TEVATRON + "; CKIN(3)=40", """
        MSTP(62)=1 MSTP(62)=2 MSTP(63)=0 MSTP(63)=1 MSTP(64)=0 MSTP(64)=1 MSTP(65)=0 MSTP(67)=1 MSTP(86)=1
        MSTP(86)=3 MSTP(91)=0 MSTP(152)=1 MSTJ(50)=0 PARP(61)=0.1 PARP(62)=2 PARP(64)=0.3 PARP(67)=1 PARP(71)=1
        PARP(85)=0.3+PARP(86)=0.6 PARP(91)=4"""),
    "interleaved": Run("pp", 1500, TEVATRON + "; CKIN(3)=40; MSTP(81)=21", """
        MSTP(64)=3 MSTP(67)=0 MSTP(70)=1 MSTP(70)=2 MSTP(72)=0 MSTP(72)=2 MSTP(84)=0 MSTP(85)=0 MSTP(87)=1
        MSTP(88)=0 MSTP(89)=0 MSTP(90)=1 MSTP(95)=2 MSTP(95)=4 MSTP(95)=8 PARP(79)=1 PARP(80)=0.01"""),
    "soft": Run("pp", 10_000, RHIC + "; MSEL=2", """
        MSTP(82)=0 MSTP(92)=1 MSTP(92)=4 MSTP(94)=2 MSTP(101)=1 MSTP(101)=2 PARP(82)=3 PARP(83)=0.9 PARP(90)=0.3
        PARP(102)=1 PARP(103)=3"""),
    "hard": Run("hard", 20_000, TEVATRON + "; CKIN(3)=40", """
        MSTP(2)=0 MSTP(2)=2 MSTP(3)=1 MSTP(32)=1 MSTP(32)=3 MSTP(32)=4 MSTP(32)=5 MSTP(32)=10 MSTP(33)=1 MSTP(33)=2
        MSTP(33)=3 MSTP(34)=0 MSTP(51)=1 MSTP(51)=4 MSTP(51)=8 MSTP(57)=0 MSTP(58)=3 PARP(34)=4"""),
    "top": Run("hard", 20_000, TEVATRON + "; MSEL=6", """
        MSTP(8)=1 MSTP(32)=9 MSTP(32)=11 MSTP(35)=1 MSTP(35)=2 MSTP(42)=0 MSTP(47)=0 MSTU(101)=0 PARU(102)=0.25"""),
    "quark_model": Run("ee", 15_000, LEP, """
        PARF(61)=0.3 PARF(75)=0.2 PARF(101)=0.6+PARF(102)=0.6 PARF(104)=2+PARF(105)=6 PARF(121)=0"""),
    "low_scale": Run("hard", 20_000, RHIC + "; CKIN(3)=1.5; MSTP(81)=0", "MSTP(57)=2"),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    for name, run in RUNS.items():
        (folder / name).mkdir(parents=True, exist_ok=True)
        for option in run.options.split():
            lines = [f"# view: {run.view}", f"# events: {run.events}", *run.card.split("; "), *option.split("+")]
            (folder / name / (re.sub(r"\W+", "_", option).lower() + ".card")).write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
