"""Dodona, a Monte Carlo generator of high-energy collisions. Units are GeV, mm and pb."""

from ._core import (
    BosonExchange, CrossSection, DecayRequest, Error, Event, HardScattering, Jet, NoOutcome, Particle, ProcessInfo,
    Record, RunInfo, Sphericity, Summary, Thrust, Vec4, breit_frame, cell_jets, cluster_jets, energy_correlation,
    factorial_moments, final_momenta, fox_wolfram, hadronic_frame, jet_masses, parton_multiplicity, sphericity, thrust,
)
from ._core import version as __version__
from ._generator import Batch, Generator
from ._hadronizer import Hadronizer

__all__ = [
    "Batch", "BosonExchange", "CrossSection", "DecayRequest", "Error", "Event", "Generator", "Hadronizer",
    "HardScattering", "Jet", "NoOutcome", "Particle", "ProcessInfo", "Record", "RunInfo", "Sphericity", "Summary",
    "Thrust", "Vec4", "__version__", "breit_frame", "cell_jets", "cluster_jets", "energy_correlation",
    "factorial_moments", "final_momenta", "fox_wolfram", "hadronic_frame", "jet_masses", "parton_multiplicity",
    "sphericity", "thrust",
]
