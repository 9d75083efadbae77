"""The World Meteorological Organization's scales of wind force and of the state of the sea."""

from typing import NamedTuple

import numpy as np

from nautika_lib.notation.numbers import Numbers, plain, round_to


class Force(NamedTuple):
    name: str
    name_hr: str
    least_kn: int
    least_m_s: float
    sea: str


BEAUFORT = (
    Force("calm", "tišina", 0, 0.0, "a mirror"),
    Force("light air", "lahor", 1, 0.3, "ripples"),
    Force("light breeze", "povjetarac", 4, 1.6, "wavelets that do not break"),
    Force("gentle breeze", "slab vjetar", 7, 3.4, "the first white horses"),
    Force("moderate breeze", "umjeren vjetar", 11, 5.5, "white horses here and there"),
    Force("fresh breeze", "umjereno jak vjetar", 17, 8.0, "many white horses"),
    Force("strong breeze", "jak vjetar", 22, 10.8, "white crests everywhere, spray"),
    Force("near gale", "žestoki vjetar", 28, 13.9, "foam begins to blow in streaks"),
    Force("gale", "olujni vjetar", 34, 17.2, "clear streaks, spindrift"),
    Force("strong gale", "jaki olujni vjetar", 41, 20.8, "crests topple and roll"),
    Force("storm", "orkanski vjetar", 48, 24.5, "the sea looks white"),
    Force("violent storm", "jaki orkanski vjetar", 56, 28.5, "crests blown to froth"),
    Force("hurricane", "orkan", 64, 32.7, "the air is full of spray"),
)


class SeaState(NamedTuple):
    name: str
    name_hr: str
    most_m: float


SEA_STATES = (
    SeaState("calm, glassy", "mirno (glatko)", 0.0),
    SeaState("calm, rippled", "mirno (naborano)", 0.1),
    SeaState("smooth", "malo valovito", 0.5),
    SeaState("slight", "umjereno valovito", 1.25),
    SeaState("moderate", "valovito", 2.5),
    SeaState("rough", "jače valovito", 4.0),
    SeaState("very rough", "uzburkano", 6.0),
    SeaState("high", "teško", 9.0),
    SeaState("very high", "vrlo teško", 14.0),
    SeaState("phenomenal", "izuzetno teško", np.inf),
)


_GRAVITY = 9.81


def beaufort_force(knots: Numbers) -> Numbers:
    """Table 46. The scale's bounds are whole knots, so the speed is rounded first."""
    lower_bounds = [force.least_kn for force in BEAUFORT]
    bounds_reached = np.searchsorted(lower_bounds, round_to(knots, 1), side="right")
    # Every wind reaches the bound of force 0.
    return plain(bounds_reached - 1)


def sea_state(height_m: Numbers) -> Numbers:
    """Table 47. A height on a boundary belongs to the lower grade."""
    upper_bounds = [state.most_m for state in SEA_STATES]
    return plain(np.searchsorted(upper_bounds, height_m))


def wave_height_m(wind_m_s: Numbers, fetch_m: Numbers) -> Numbers:
    """The significant height of the waves in deep water, under a steady wind.

    They grow with the fetch as in the JONSWAP experiment (Hasselmann and others, 1973), up to the fully developed sea
    of Pierson and Moskowitz (1964).
    """
    still_growing = 0.0016 * wind_m_s * np.sqrt(fetch_m / _GRAVITY)
    fully_developed = 0.0246 * wind_m_s**2
    return np.minimum(still_growing, fully_developed)
