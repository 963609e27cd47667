"""Fits the second-order correction R(x1, x2; y) of the three-jet rate (manual 6.1.4).

    python3 fit_three_jets.py SAMPLES > three_jets.txt

Each line of SAMPLES holds a scheme, y, x1, x2 and R, at a point drawn from the first-order rate.
"""
import sys
from collections import defaultdict

import numpy as np
from numpy.typing import NDArray

DEGREE = 5
HEADER = f"""\
# The second-order correction R of the three-jet rate, as fit_three_jets.py has fitted it to values that PYTHIA 6.4.28
# reports in PARJ(156). Those follow Ellis, Ross and Terrano with the recombination of Kunszt, Ali and Zhu (ert), and
# Gutbrod, Kramer and Schierholz (gks).
#
# scheme, y, then the coefficients of u^i v^(2 j) w^k for i + 2 j + k <= {DEGREE} and k <= 2, with k running fastest.
# For t_ab = ln(y_ab / y) / ln(1 / y - 2): u = t_qg + t_qbarg - 1, v = t_qg - t_qbarg, w = 1 - t_qqbar."""


def basis(y: float, x1: NDArray[np.float64], x2: NDArray[np.float64]) -> NDArray[np.float64]:
    a, b, c = (np.log(np.maximum(pair / y, 1)) / np.log(1 / y - 2) for pair in (1 - x2, 1 - x1, x1 + x2 - 1))
    return np.column_stack([(a + b - 1) ** i * (a - b) ** (2 * j) * (1 - c) ** k
                            for i in range(DEGREE + 1) for j in range((DEGREE - i) // 2 + 1)
                            for k in range(min(2, DEGREE - i - 2 * j) + 1)])


def main() -> None:
    samples: dict[tuple[str, float], list[list[float]]] = defaultdict(list)
    with open(sys.argv[1]) as file:
        for scheme, cut, *numbers in map(str.split, file):
            samples[scheme, float(cut)].append([float(number) for number in numbers])
    print(HEADER)
    for (scheme, y), rows in samples.items():
        x1, x2, ratio = np.array(rows).T
        terms = basis(y, x1, x2)
        # The three t are tied by the kinematics; dropping small singular values keeps the coefficients tame.
        coefficients = np.linalg.lstsq(terms, ratio, rcond=1e-4)[0].round(3)
        error = terms @ coefficients - ratio
        print(f"{scheme} {y}: rms error {error.std():.3f}, largest {abs(error).max():.2f}", file=sys.stderr)
        print(scheme, y, *(f"{value:g}" for value in coefficients))


if __name__ == "__main__":
    main()
