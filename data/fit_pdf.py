#!/usr/bin/env python3
"""Fits the compact form of a built-in hadron set to its LHAPDF6 grid, and prints it.

    fit_pdf.py GRID.dat LAMBDA4 "Source of the set" > data/pdf/NAME.txt

Between two flavour thresholds, ln(x f / h) is a double Chebyshev series in u = ln(x / (1 - x)^2) and
t = ln ln(Q^2 / 0.04 GeV^2). The factor h is t - t_threshold for a heavy quark that grows from zero, else 1.
A flavour that crosses zero is "signed": its series is that of asinh(x f / 0.01).
src/dodona/pdf/fitted_set.cpp reads the result.
"""
import sys
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.chebyshev import chebvander2d
from numpy.typing import NDArray

Array = NDArray[np.float64]

FLAVOURS = (21, 1, 2, -1, -2, 3, 4, 5)  # s, c and b equal their antiquarks
X_MAX = 0.99
TERMS_IN_U = (26, 56)  # the second where the first misses by 1 %
FLOOR = 1e-9  # the fit follows x f down to here
RELEVANT = 3e-4  # and gives less weight to values below this
SIGNED_UNIT = 0.01


@dataclass
class Segment:
    """The part of a grid between two flavour thresholds."""
    x: Array
    q2: Array
    xf: dict[int, Array]


def read_grid(path: str) -> list[Segment]:
    with open(path) as file:
        blocks = file.read().split("---\n")[1:]
    segments = []
    for block in filter(str.strip, blocks):
        x, q, flavours, *rows = (np.array(line.split(), float) for line in block.strip().splitlines())
        values = np.array(rows).reshape(len(x), len(q), -1)
        segments.append(Segment(x, np.square(q), {int(code): values[:, :, i] for i, code in enumerate(flavours)}))
    return segments


def u_of(x: Array) -> Array:
    return np.log(x / (1 - x) ** 2)


def t_of(q2: Array) -> Array:
    return np.asarray(np.log(np.log(q2 / 0.04)))


def to_unit_interval(value: Array, ends: Array) -> Array:
    return np.asarray((2 * value - ends[0] - ends[-1]) / (ends[-1] - ends[0]))


def fill_gaps(u: Array, xf: Array) -> tuple[Array, Array]:
    """Adds interpolated nodes near x = 1, where the series would swing between those of a sparse grid."""
    extra = np.linspace(u_of(np.array(0.93)), u_of(np.array(X_MAX)), 30)
    interpolated = np.exp([np.interp(extra, u, column) for column in np.log(xf).T]).T
    return np.concatenate([u, extra]), np.concatenate([xf, interpolated])


def fit(segment: Segment, flavour: int, t_threshold: float, form: str, terms: int) -> tuple[float, Array]:
    """The largest deviation, and the Chebyshev coefficients with a row for each order in t."""
    signed = form == " signed"
    inside = segment.x <= X_MAX
    u_nodes, xf = fill_gaps(u_of(segment.x[inside]), np.maximum(segment.xf[flavour][inside], FLOOR))
    u, t = np.meshgrid(u_nodes, t_of(segment.q2), indexing="ij")
    factor = t - t_threshold if form == " grows" else np.ones_like(t)
    used = factor > 1e-6
    terms_in_t = min(8, int(used[0].sum()))
    basis = chebvander2d(to_unit_interval(t[used], t_of(segment.q2)),  # type: ignore[no-untyped-call]
                         to_unit_interval(u[used], u_of(np.array([segment.x[0], X_MAX]))),
                         [terms_in_t - 1, terms - 1])
    target = xf[used]
    wanted = np.arcsinh(target / SIGNED_UNIT) if signed else np.log(target / factor[used])
    weight = np.ones_like(target) if signed else np.clip(target / RELEVANT, 3e-3, 1)
    for _ in range(12 if signed else 1):
        solution = np.linalg.lstsq(basis * weight[:, None], wanted * weight, rcond=None)[0]
        # Where the grid is cut off at zero, any negative value will do.
        weight = np.where((target < 2 * FLOOR) & (basis @ solution < 0), 1e-3, 1)
    fitted = SIGNED_UNIT * np.sinh(basis @ solution) if signed else np.exp(basis @ solution) * factor[used]
    deviation = np.abs(fitted / target - 1)[target > 1e-3].max(initial=0)
    return float(deviation), np.asarray(solution.reshape(terms_in_t, terms))


def best_fit(segment: Segment, flavour: int, t_threshold: float) -> tuple[str, float, Array]:
    """The first form that is within 1 %, or else the closest."""
    xf = segment.xf[flavour]
    starts_above_zero = t_threshold == t_of(segment.q2)[0] and xf[:, 0].max() > 0.01 * xf[:, -1].max()
    forms = ("", " signed") if flavour not in (4, 5) or starts_above_zero else (" grows", " signed")
    fits = []
    for terms in TERMS_IN_U:
        for form in forms:
            fits.append((form, *fit(segment, flavour, t_threshold, form, terms)))
            if fits[-1][1] < 0.01:
                return fits[-1]
    return min(fits, key=lambda candidate: candidate[1])


def main() -> None:
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    segments = read_grid(sys.argv[1])
    print(f"# {sys.argv[3]}\n# Made by fit_pdf.py, which describes the form. Coefficients are in units of 1e-4.")
    print(f"lambda4 {sys.argv[2]} x {segments[0].x[0]:g} {X_MAX}")
    thresholds: dict[int, float] = {}
    for segment in segments:
        print(f"segment {segment.q2[0]:.6g} {segment.q2[-1]:.6g}")
        for flavour in FLAVOURS:
            if segment.xf[flavour].max() < RELEVANT:
                continue
            form, deviation, series = best_fit(segment, flavour, thresholds.setdefault(flavour, t_of(segment.q2)[0]))
            print(f"Q2 from {segment.q2[0]:.4g}, flavour {flavour}: within {deviation:.2%}", file=sys.stderr)
            print(f"flavour {flavour}{form}")
            rows = np.rint(1e4 * series).astype(int)
            while len(rows) > 1 and np.abs(rows[-1]).max() < 3:
                rows = rows[:-1]
            for row in rows:
                print(*row)


if __name__ == "__main__":
    main()
