#!/usr/bin/env python3
"""Times whole runs of a card: start-up, threads, output and memory, beside any other generator.

    bench/whole_events.py examples/top.card -n 5000 --baseline 'other {card} --events {events}'
"""

import argparse
import resource
import shlex
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Cost:
    cpu: float
    wall: float
    megabytes: float


def cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(command: list[str]) -> Cost:
    """GNU time reports the peak memory, since a child of Python would start with that of Python."""
    cpu, wall = cpu_of_children(), time.perf_counter()
    done = subprocess.run(["time", "-f", "%M", *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    if done.returncode != 0:
        sys.exit(f"{shlex.join(command)} failed:\n{done.stderr}")
    return Cost(cpu_of_children() - cpu, time.perf_counter() - wall, int(done.stderr.split()[-1]) / 1024)


def commands_of(arguments: argparse.Namespace) -> dict[str, list[str]]:
    def dodona(events: int, threads: int, *more: str) -> list[str]:
        return [arguments.command, "run", arguments.card, "-n", str(events), "-j", str(threads), *more]

    events: int = arguments.events
    half = shlex.join(dodona(events // 2, 1))
    commands = {
        "start": dodona(1, 1),
        "one": dodona(events, 1),
        "two": dodona(events, 2),
        "two processes": ["sh", "-c", f"{half} & {half}; wait"],
        "one writes": dodona(events, 1, "-o", arguments.output, "--force"),
        "two write": dodona(events, 2, "-o", arguments.output, "--force"),
        "tenth": dodona(events // 10, 1),
    }
    for name, count in (("baseline", events), ("baseline start", 1)) if arguments.baseline else ():
        commands[name] = [word.format(card=arguments.card, events=count) for word in shlex.split(arguments.baseline)]
    return commands


def report(rounds: list[dict[str, Cost]], events: int) -> None:
    def median(name: str, field: str) -> float:
        return statistics.median(float(getattr(costs[name], field)) for costs in rounds)

    def ratio(upper: str, lower: str, field: str) -> float:
        return statistics.median(float(getattr(costs[upper], field) / getattr(costs[lower], field)) for costs in rounds)

    print(f"CPU per event            {median('one', 'cpu') / events * 1e6:8.1f} us")
    print(f"start-up                 {median('start', 'cpu') * 1e3:8.0f} ms")
    if "baseline" in rounds[0]:
        print(f"speed over the baseline  {ratio('baseline', 'one', 'cpu'):8.2f}")
        print(f"start-up over its own    {ratio('start', 'baseline start', 'cpu'):8.2f}")
    print(f"writing over generating  {ratio('one writes', 'one', 'cpu') - 1:8.2f}")
    print(f"two threads over one     {ratio('one', 'two', 'wall'):8.2f}")
    print(f"two processes over one   {ratio('one', 'two processes', 'wall'):8.2f}")
    print(f"two threads, writing     {ratio('one writes', 'two write', 'wall'):8.2f}")
    for name in ("tenth", "one", "two", "one writes", "two write"):
        print(f"peak memory, {name:11} {median(name, 'megabytes'):8.1f} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("card")
    parser.add_argument("-n", "--events", type=int, default=10000)
    parser.add_argument("--baseline", help="another generator's command, with {card} and {events} in it")
    parser.add_argument("--command", default=str(Path(__file__).parent.parent / "build" / "dodona"))
    parser.add_argument("--output", default="/dev/null", help="where HepMC3 is written; a file there is replaced")
    parser.add_argument("--rounds", type=int, default=3, help="the commands run in turn; figures are medians")
    arguments = parser.parse_args()
    commands = commands_of(arguments)
    rounds = [{name: measure(line) for name, line in commands.items()} for _ in range(arguments.rounds)]
    report(rounds, arguments.events)


if __name__ == "__main__":
    main()
