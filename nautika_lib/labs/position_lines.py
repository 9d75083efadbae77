"""Chapter 13."""

from dataclasses import replace
from datetime import datetime

from nautika_lib.celestial.fix import fix
from nautika_lib.celestial.simulate import sight_from
from nautika_lib.figures import position_lines as draw
from nautika_lib.figures.canvas import Picture
from nautika_lib.labs.lab import Choice, Lab, Slider

_SHIP = (-30.0, -90.0)
_DUSK = datetime(2014, 6, 14, 23, 57)
_ROUNDS = {
    "all round the horizon": ("Arcturus", "Hadar", "Sirius"),
    "all on one side": ("Arcturus", "Regulus", "Sirius"),
}


def spoiled_fix() -> Lab:
    def spoil(clock_s: float, index_arcmin: float, stars: tuple[str, ...]) -> Picture:
        sights = [sight_from(*_SHIP, star, _DUSK, eye_m=16) for star in stars]
        spoiled = [replace(sight, chronometer_s=clock_s, index_arcmin=index_arcmin) for sight in sights]
        return draw.spoiled_fix(fix(spoiled, *_SHIP), _SHIP)

    return Lab(
        spoil,
        clock_s=Slider("Times too late by", "s", -40, 40, 0),
        index_arcmin=Slider("Altitudes too high by", "′", -6, 6, 4, 0.5),
        stars=Choice("Stars", _ROUNDS),
    )


def narrowing_cut() -> Lab:
    return Lab(
        draw.narrowing_cut,
        cut=Slider("Difference of azimuths", "°", 0, 180, 40),
        error_arcmin=Slider("Error of the second", "′", -3, 3, 2, 0.5),
    )
