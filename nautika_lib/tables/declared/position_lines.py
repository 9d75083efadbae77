"""Tables 43 to 45: how an altitude changes with time and with the ship's run."""

import numpy as np

from nautika_lib.celestial.crossing import altitude_rate_arcmin, run_correction_arcmin
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import arcmin, number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid

_DEGREES = short_number("°")
_LATITUDE = Argument("φ", "latitude", _DEGREES, grid(0, 5, 80))
_AZIMUTH = Argument("ω", "azimuth from north or south", _DEGREES, grid(0, 5, 90))


def _seconds_per_arcmin(lat: Numbers, azimuth: Numbers) -> Numbers:
    # NumPy's division, since on the meridian the altitude does not change at all.
    return np.divide(60, altitude_rate_arcmin(lat, azimuth))


def _run_correction_per_minute(angle_to_body: Numbers, speed_kn: Numbers) -> Numbers:
    return run_correction_arcmin(speed_kn / 60, angle_to_body)


TABLES = (
    Table(
        "43", "Change of altitude in one minute of time", "Promjena visine nebeskih tijela za 1 minutu vremena",
        (_LATITUDE, _AZIMUTH), (Quantity("ΔV", "change of altitude", arcmin(plus=False), altitude_rate_arcmin),),
        formula="ΔV = 15′ cos φ sin ω", provenance=Provenance.STANDARD, chapter=13,
        notes=("A body rises in the east and sinks in the west.",),
    ),
    Table(
        "44", "Time for a change of altitude of 1′",
        "Vrijeme koje odgovara promjeni visine nebeskog tijela za 1 minutu luka",
        (_LATITUDE, _AZIMUTH),
        (Quantity("Δt", "time", number(1, " s"), _seconds_per_arcmin),),
        formula="Δt = 4 s / (cos φ sin ω)", provenance=Provenance.STANDARD, chapter=13,
    ),
    Table(
        "45", "Altitude reduced to one time of observation, for each minute of the run",
        "Popravak visine nebeskog tijela za jedno vrijeme opažanja",
        (Argument("ω − K", "angle between azimuth and course", _DEGREES, grid(0, 5, 180)),
         Argument("b", "speed", short_number(" kn"), grid(2, 2, 40))),
        (Quantity("k", "correction a minute", arcmin(2), _run_correction_per_minute),),
        formula="k = (b / 60) cos(ω − K)", provenance=Provenance.INFERRED, chapter=13,
        notes=("Multiply by the minutes of time from the sight to the fix. Add the result to the earlier altitude.",),
    ),
)  # fmt: skip
