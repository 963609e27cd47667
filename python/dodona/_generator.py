"""Events one by one, in batches of columns, and into files."""

import itertools
import os
import threading
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Optional, Union

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._core import DecayRequest, Error, Event, HardScattering, Particle, Record, RunInfo, Summary
from ._settings import Card, Changes, settings_of, warn_of


@dataclass(frozen=True)
class Batch:
    """Events as columns. Event i has the rows offsets[i]:offsets[i + 1] of each column of `particles`."""

    offsets: NDArray[np.int64]
    particles: dict[str, NDArray[Any]]
    events: dict[str, NDArray[Any]]
    summary: Summary

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def momenta(self, index: int) -> NDArray[np.float64]:
        """Those of the final particles of one event, neutrinos included, for the analysis functions."""
        index = range(len(self))[index]
        rows = slice(self.offsets[index], self.offsets[index + 1])
        columns = [self.particles[name][rows] for name in ("px", "py", "pz", "e")]
        momenta: NDArray[np.float64] = np.stack(columns, axis=1)
        if "status" in self.particles:
            momenta = momenta[self.particles["status"][rows] == 1]
        return momenta


class Generator:
    """Makes events, each from the settings, their seed and its number alone.

    `card` is the path of a card, or a dictionary of settings; `changes` override it. Each call goes on with the next
    unused event number, unless it is given `first`. Settings without effect give a warning, and bad ones `Error`.

    A hook needs its setting: decays.external, process.cut_hook, process.weight_hook or process.veto_hook.
    """

    def __init__(
        self,
        card: Card,
        changes: Optional[Changes] = None,
        *,
        decay: Optional[Callable[[DecayRequest], Optional[Sequence[Particle]]]] = None,
        cut: Optional[Callable[[HardScattering], bool]] = None,
        weight: Optional[Callable[[HardScattering], float]] = None,
        veto: Optional[Callable[[HardScattering, Record], bool]] = None,
    ) -> None:
        hooks = _core.Hooks(decay=decay, cut=cut, weight=weight, veto=veto)
        self._core = _core.Generator(settings_of(card, changes), hooks)
        self._next_number = 0
        self._numbers_lock = threading.Lock()
        warn_of(self.info.notes)

    @property
    def info(self) -> RunInfo:
        """Beams, processes and cross sections, known before the first event."""
        return self._core.info

    def particle_name(self, id: int) -> str:
        """Such as "pi+"; empty for an unknown code."""
        return self._core.particle_name(id)

    def particle_charge(self, id: int) -> float:
        """In units of e."""
        return self._core.particle_charge(id)

    def event(self, number: int) -> Event:
        """Any one event, again or in advance."""
        return self._core.event(number)

    def events(self, count: Optional[int] = None, first: Optional[int] = None) -> Iterator[Event]:
        """Events one by one, on one thread. Without a count they end only with lhef.file."""
        if count is not None:
            _check_count(count)
        make = _core.EventMaker(self._core)
        for step in itertools.count() if count is None else range(count):
            event = make(self._take_numbers(1, None) if first is None else first + step)
            if event is None:
                return
            if len(event.hard_process) > 0:
                yield event

    def __iter__(self) -> Iterator[Event]:
        return self.events()

    def generate(self, count: int, first: Optional[int] = None, *, threads: int = 0, history: bool = False) -> Batch:
        """The final particles of many events, or with `history` all entries. It runs on all cores by default."""
        columns, summary = self._core.generate(count, self._take_numbers(count, first), threads, history)
        warn_of(summary.warnings)
        return Batch(*columns, summary)

    def write(
        self,
        path: Union[str, "os.PathLike[str]"],
        count: int,
        first: Optional[int] = None,
        *,
        threads: int = 0,
        force: bool = False,
        final_only: bool = False,
    ) -> Summary:
        """Writes HepMC3, or Les Houches for a name with .lhe, as `dodona run --output` does."""
        summary = self._core.write(path, count, self._take_numbers(count, first), threads, force, final_only)
        warn_of(summary.warnings)
        return summary

    def _take_numbers(self, count: int, first: Optional[int]) -> int:
        _check_count(count)
        if first is not None:
            return first
        with self._numbers_lock:
            self._next_number += count
            return self._next_number - count


def _check_count(count: int) -> None:
    if not isinstance(count, (int, np.integer)) or count < 0:
        raise Error(f"the number of events must be a whole number from 0 on, not {count!r}")
