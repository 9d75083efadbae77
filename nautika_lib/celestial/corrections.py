"""The corrections to an altitude, one formula each. Altitudes are degrees; each returns a size in minutes of arc."""

import numpy as np

from nautika_lib.notation.numbers import Numbers, plain
from nautika_lib.spherical import arcsin, cos, sin, tan
from nautika_lib.terrestrial.dip import dip_arcmin as dip_arcmin
from nautika_lib.terrestrial.dip import shore_dip_arcmin as shore_dip_arcmin

STANDARD_TEMPERATURE_C = 10.0
STANDARD_PRESSURE_HPA = 1013.0
LOWEST_ALTITUDE = -1.0
"""The refraction formula is fitted down to here, as the table is printed."""


def mean_refraction_arcmin(apparent: Numbers) -> Numbers:
    """Refraction at 10 °C and 1013 hPa: Bennett's form with one more term, fitted to the whole degrees of table 37."""
    raised = apparent + 4.314 / (apparent + 19.404 / (apparent + 7.277))
    return plain(np.maximum(0.976 * tan(90 - raised), 0))


def temperature_correction_arcmin(mean_arcmin: Numbers, temperature_c: Numbers) -> Numbers:
    """What cold air adds to the mean refraction.

    High up, refraction follows the air's density. The exponent, fitted to table 38, grows toward the horizon.
    """
    density = (273.15 + STANDARD_TEMPERATURE_C) / (273.15 + temperature_c)
    return mean_arcmin * (density ** (1 + (mean_arcmin / 45) ** 1.2) - 1)


def pressure_correction_arcmin(mean_arcmin: Numbers, pressure_hpa: Numbers) -> Numbers:
    """What high pressure adds to the mean refraction; the exponent is fitted to table 38."""
    return mean_arcmin * ((pressure_hpa / STANDARD_PRESSURE_HPA) ** (1 + (mean_arcmin / 115) ** 2) - 1)


def augmented_arcmin(sd_arcmin: Numbers, hp_arcmin: Numbers, altitude: Numbers) -> Numbers:
    """The semidiameter seen from the surface, which is nearer than the Earth's centre to a body high in the sky."""
    return sd_arcmin * (1 + sin(hp_arcmin / 60) * sin(altitude))


def parallax_arcmin(hp_arcmin: Numbers, altitude: Numbers) -> Numbers:
    """How much higher the body stands from the centre of a spherical Earth than from its surface."""
    return 60 * arcsin(sin(hp_arcmin / 60) * cos(altitude))
