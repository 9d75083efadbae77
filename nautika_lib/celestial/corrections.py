"""The corrections to an altitude, one formula each. Altitudes are degrees; each returns a size in minutes of arc."""

import numpy as np

from nautika_lib.notation.numbers import OneOrMany, plain
from nautika_lib.spherical import cos, sin
from nautika_lib.terrestrial.dip import dip_arcmin as dip_arcmin
from nautika_lib.terrestrial.dip import shore_dip_arcmin as shore_dip_arcmin

STANDARD_TEMPERATURE_C = 10.0
STANDARD_PRESSURE_HPA = 1013.0
LOWEST_ALTITUDE = -1.0
"""The refraction formula is fitted down to here, as the table is printed."""
_FREEZING_K = 273.15


def mean_refraction_arcmin(apparent: OneOrMany) -> OneOrMany:
    """Refraction at 10 °C and 1013 hPa.

    Bennett's form with one more term, fitted to the whole degrees of table 37 of the Nautičke tablice.
    """
    raised = apparent + 4.314 / (apparent + 19.404 / (apparent + 7.277))
    # NumPy's own tangent, because a navigator takes this from the table and not from a calculator.
    cotangent = np.tan(np.radians(90 - raised))
    return plain(np.maximum(0.976 * cotangent, 0))


def temperature_correction_arcmin(mean_arcmin: OneOrMany, temperature_c: OneOrMany) -> OneOrMany:
    """What cold air adds to the mean refraction.

    High up, refraction follows the air's density. The exponent grows toward the horizon, and is fitted to table 38
    of the Nautičke tablice.
    """
    relative_density = (_FREEZING_K + STANDARD_TEMPERATURE_C) / (_FREEZING_K + temperature_c)
    exponent = 1 + (mean_arcmin / 45) ** 1.2
    return plain(mean_arcmin * (relative_density**exponent - 1))


def pressure_correction_arcmin(mean_arcmin: OneOrMany, pressure_hpa: OneOrMany) -> OneOrMany:
    """What high pressure adds to the mean refraction. The exponent is fitted to table 38 of the Nautičke tablice."""
    relative_density = pressure_hpa / STANDARD_PRESSURE_HPA
    exponent = 1 + (mean_arcmin / 115) ** 2
    return plain(mean_arcmin * (relative_density**exponent - 1))


def augmented_arcmin(sd_arcmin: OneOrMany, hp_arcmin: OneOrMany, altitude: OneOrMany) -> OneOrMany:
    """The semidiameter seen from the surface, which is nearer than the Earth's centre to a body high in the sky.

    r (1 + sin πh sin V), as in chapter 12.
    """
    nearer_by = sin(hp_arcmin / 60) * sin(altitude)
    return plain(sd_arcmin * (1 + nearer_by))


def parallax_arcmin(hp_arcmin: OneOrMany, altitude: OneOrMany) -> OneOrMany:
    """How much higher the body stands from the centre of a spherical Earth than from its surface.

    sin πv = sin πh cos V, by the sine rule in chapter 12.
    """
    # On paper this is πv = πh cos V, so only the cosine goes through the calculator.
    sin_horizontal = np.sin(np.radians(hp_arcmin / 60))
    sin_parallax = sin_horizontal * cos(altitude)
    return plain(60 * np.degrees(np.arcsin(sin_parallax)))
