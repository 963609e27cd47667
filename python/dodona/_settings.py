"""Settings from cards and dictionaries."""

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from numbers import Real
from typing import Optional, Union

import numpy as np

from . import _core

Value = Union[str, float, "os.PathLike[str]"]
Changes = Mapping[str, Union[None, Value, Sequence[Value]]]
Card = Union[str, "os.PathLike[str]", Changes]


def _as_text(key: str, value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, (bool, np.bool_)):
        return "1" if value else "0"
    if isinstance(value, (str, Real)):
        return str(value)
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    raise _core.Error(f"{key}: takes text, a number or a list of those, not a {type(value).__name__}")


def settings_of(card: Card, changes: Optional[Changes] = None) -> _core.Settings:
    """A list gives one line for each item; for a particle, as in "23:onifany", it gives one line with all of them."""
    settings = _core.Settings() if isinstance(card, Mapping) else _core.read_card(card)
    for mapping in (card if isinstance(card, Mapping) else {}, changes or {}):
        for key, value in mapping.items():
            items = value if isinstance(value, (list, tuple, range)) else [value]
            texts = [_as_text(key, item) for item in items]
            for text in [" ".join(texts)] if ":" in key or not texts else texts:
                settings.set(key, text)
    return settings


def warn_of(notes: Iterable[str]) -> None:
    """For the caller of a method."""
    for note in notes:
        warnings.warn(note, stacklevel=3)
