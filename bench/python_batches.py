#!/usr/bin/python3
"""The rate of Generator.generate over that of `dodona run` without output, on all cores and without start-up."""

import argparse
import statistics
import subprocess
import time

import dodona


def command_seconds(command: str, card: str, events: int) -> float:
    start = time.perf_counter()
    subprocess.run([command, "run", card, "--events", str(events)], check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def batch_seconds(generator: dodona.Generator, events: int) -> float:
    start = time.perf_counter()
    generator.generate(events, first=0)
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("card")
    parser.add_argument("-n", "--events", type=int, default=10_000)
    parser.add_argument("--command", default="build/dodona")
    arguments = parser.parse_args()
    generator = dodona.Generator(arguments.card)
    ratios = []
    for _ in range(9):
        seconds = [command_seconds(arguments.command, arguments.card, events) for events in (0, arguments.events)]
        ratios.append((seconds[1] - seconds[0]) / batch_seconds(generator, arguments.events))
    print(f"Python over C++: {statistics.median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f})")


if __name__ == "__main__":
    main()
