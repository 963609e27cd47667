"""The compiled part. Attributes cannot be assigned to. Lists of two hold side a, then side b."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

version: str


class Error(Exception):
    """Bad input, or a run that cannot go on. The message names the place, the cause and the remedy."""


class NoOutcome(Error):
    """A legal system that gave no result, such as a string below threshold."""


class Vec4:
    """A four-momentum in GeV, or a position in mm."""

    x: float
    y: float
    z: float
    e: float
    pt: float
    p: float
    mass: float
    rapidity: float
    eta: float
    phi: float
    def __init__(self, x: float = 0, y: float = 0, z: float = 0, e: float = 0) -> None: ...
    def __add__(self, other: Vec4) -> Vec4: ...
    def __sub__(self, other: Vec4) -> Vec4: ...
    def __rmul__(self, factor: float) -> Vec4: ...


class Particle:
    """An entry of a record. `status` is that of the HepMC3 file; mothers and daughters are indices."""

    id: int
    status: int
    is_final: bool
    mothers: range
    daughters: range
    colour: int
    anticolour: int
    p: Vec4
    mass: float
    vertex: Vec4
    lifetime: float
    spin: float

    def __init__(
        self, id: int, p: Vec4, mass: float, *, colour: int = 0, anticolour: int = 0, vertex: Vec4 = ...
    ) -> None: ...


class Record:
    """Particles with their history. Mothers stand before their daughters."""

    def __len__(self) -> int: ...
    def __getitem__(self, index: int) -> Particle: ...
    def __iter__(self) -> Iterator[Particle]: ...

    def append(self, particle: Particle) -> int:
        """Adds it as a final entry without history, and returns its index."""

    def new_colour(self) -> int:
        """A colour tag that is not in use."""

    def add_junction(self, colours: Sequence[int], is_anti: bool = False) -> None:
        """Ends three colour lines, or three anticolour lines."""


class HardScattering:
    """`code` is the subprocess, and `id`, `x` and `xf` belong to the incoming partons."""

    code: int
    id: list[int]
    x: list[float]
    xf: list[float]
    scale: float
    alpha_s: float
    alpha_em: float
    m_hat: float
    pt_hat: float
    t_hat: float
    u_hat: float
    cos_theta_hat: float
    rapidity: float


class BosonExchange:
    """Photon beams and lepton scattering. `lepton` is the index of the scattered one, or -1."""

    photon_class: list[int]
    q2: list[float]
    x: list[float]
    y: list[float]
    w: float
    lepton: list[int]


class Event:
    number: int
    weight: float
    named_weights: list[float]
    particles: Record
    hard_process: Record
    hard: HardScattering
    exchange: BosonExchange
    interactions: int


class DecayRequest:
    """The entry `index` is offered to a decay hook. `mother` is the last one before it that is no copy of it."""

    record: Record
    index: int
    mother: int

    def uniform(self) -> float:
        """A random number of the event. Drawing from these keeps events reproducible."""


class CrossSection:
    """In pb."""

    value: float
    error: float


class ProcessInfo:
    code: int
    name: str
    cross_section: CrossSection


class RunInfo:
    """What is known before the first event. `settings` is a card that makes the sample again."""

    seed: int
    settings: str
    beam_ids: list[int]
    beam_energies: list[float]
    processes: list[ProcessInfo]
    cross_section: CrossSection
    notes: list[str]
    weight_names: list[str]


class Summary:
    """The totals of some events. The cross section is corrected for those that were discarded or vetoed."""

    first_event: int
    events: int
    inputs: int
    sum_of_weights: float
    overweight_events: int
    cross_section: CrossSection
    warnings: list[str]
    retried: dict[str, int]
    discarded: dict[str, int]


class Hadronizer:
    def __init__(self, settings: Settings, engine: Callable[[], float] | None, hooks: Hooks) -> None: ...

    def add(self, record: Record, id: int, px: float, py: float, pz: float) -> int:
        """Appends a particle or parton on its mass shell, and returns its index."""

    def connect(self, record: Record, partons: Sequence[int] | None = None) -> None:
        """Gives colours to partons that stand in colour order; by default to the whole record."""

    def shower(self, record: Record, partons: Sequence[int] | None = None, largest_mass: float = ...) -> None:
        """Showers two or more final entries in their rest frame, below a virtuality."""

    def fragment(self, record: Record) -> None:
        """Turns all final partons into primary hadrons."""

    def decay(self, record: Record, index: int) -> None:
        """Decays one hadron or lepton into its direct products, if it is unstable."""

    def hadronize(self, record: Record) -> None:
        """Fragments and decays everything, down to stable particles."""


class Sphericity:
    """`c` and `d` are the C and D parameters if the power was 1."""

    eigenvalues: list[float]
    axes: list[Vec4]
    sphericity: float
    aplanarity: float
    c: float
    d: float


class Thrust:
    thrust: float
    major: float
    minor: float
    oblateness: float
    axes: list[Vec4]


class Jet:
    """`members` are rows of the momenta that were given."""

    p: Vec4
    members: list[int]


def final_momenta(record: Record, passes: Callable[[Particle], bool] | None = None) -> NDArray[np.float64]:
    """Rows of px, py, pz and E for the final particles that pass; by default all but neutrinos."""


def sphericity(momenta: ArrayLike, power: float = 2) -> Sphericity: ...


def thrust(momenta: ArrayLike) -> Thrust: ...


def fox_wolfram(momenta: ArrayLike) -> list[float]:
    """H_l / H_0 for l = 0 to 4."""


def jet_masses(momenta: ArrayLike) -> tuple[float, float]:
    """The heavy and the light one."""


def cluster_jets(
    momenta: ArrayLike,
    measure: Literal["durham", "jade", "luclus", "luclus_binary"],
    resolution: float,
    fewest: int = 1,
) -> list[Jet]:
    """The resolution is y for Durham and JADE, and d_join in GeV for LUCLUS. Jets come in falling energy."""


def cell_jets(
    momenta: ArrayLike, *, eta_max: float = 2.5, eta_cells: int = 25, phi_cells: int = 24, radius: float = 1,
    seed_et: float = 1.5, jet_et: float = 7, cell_et: float = 0,
    response: Callable[[float, float], float] | None = None,
) -> list[Jet]:
    """Cones in a calorimeter. `response` gives what a cell measures for its E_T and its pseudorapidity."""


def hadronic_frame(event: Event, side: int = 0) -> NDArray[np.float64]:
    """`momenta @ matrix` goes to the rest frame of the exchanged boson and what it hits."""


def breit_frame(event: Event, side: int = 0) -> NDArray[np.float64]:
    """`momenta @ matrix` goes to the frame in which the exchanged boson has no energy."""


def energy_correlation(momenta: ArrayLike, bins: int) -> NDArray[np.float64]:
    """The energy-energy correlation of one event, in equal bins of the angle from 0 to pi."""


def factorial_moments(momenta: ArrayLike, y_max: float, y_bins: int, phi_bins: int) -> list[float]:
    """F_2 to F_5."""


def parton_multiplicity(record: Record) -> int:
    """The number of partons after the showers."""


# The rest is internal.
class Settings:
    notes: list[str]
    def set(self, key: str, value: str) -> None: ...


def read_card(path: str | os.PathLike[str]) -> Settings: ...


class Hooks:
    def __init__(self, *, decay: object = ..., cut: object = ..., weight: object = ..., veto: object = ...) -> None: ...


_Columns = tuple[NDArray[np.int64], dict[str, NDArray[Any]], dict[str, NDArray[Any]]]


class Generator:
    info: RunInfo
    def __init__(self, settings: Settings, hooks: Hooks) -> None: ...
    def particle_name(self, id: int) -> str: ...
    def particle_charge(self, id: int) -> float: ...
    def event(self, number: int) -> Event: ...
    def generate(self, count: int, first: int, threads: int, history: bool) -> tuple[_Columns, Summary]: ...

    def write(
        self, path: str | os.PathLike[str], count: int, first: int, threads: int, force: bool, final_only: bool
    ) -> Summary: ...


class EventMaker:
    def __init__(self, generator: Generator) -> None: ...
    def __call__(self, number: int) -> Event | None: ...
