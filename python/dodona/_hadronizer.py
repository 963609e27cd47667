"""Strings and decays of the caller's own particles."""

from collections.abc import Callable, Sequence
from typing import Optional

from . import _core
from ._core import DecayRequest, Particle
from ._settings import Card, Changes, settings_of, warn_of


class Hadronizer(_core.Hadronizer):
    """Showers, fragments and decays a `Record` that you fill. It needs no beams.

    `engine` gives uniform numbers from 0 to 1; without one they follow from the seed of the settings. A record that is
    wrong raises `Error`, and one that has no outcome `NoOutcome`. Either leaves it as it was.
    """

    def __init__(
        self,
        card: Optional[Card] = None,
        changes: Optional[Changes] = None,
        *,
        engine: Optional[Callable[[], float]] = None,
        decay: Optional[Callable[[DecayRequest], Optional[Sequence[Particle]]]] = None,
    ) -> None:
        settings = settings_of({} if card is None else card, changes)
        super().__init__(settings, engine, _core.Hooks(decay=decay))
        warn_of(settings.notes)
