"""The dip of the sea horizon and of a shore, as sizes in minutes of arc."""

import numpy as np

from nautika_lib.notation.numbers import OneOrMany, plain

_DIP_ARCMIN_PER_ROOT_METRE = 1.76
ARCMIN_PER_METRE_AT_A_MILE = 1.856
# With this value the two parts of a shore's dip are equal at the sea horizon, and add up to the ordinary dip there.
_CURVE_ARCMIN_PER_MILE = _DIP_ARCMIN_PER_ROOT_METRE**2 / (4 * ARCMIN_PER_METRE_AT_A_MILE)


def dip_arcmin(eye_m: OneOrMany) -> OneOrMany:
    """How far the sea horizon lies below the horizontal, with the bending of the ray allowed for.

    The Nautical Almanac's 1.76′ √h, which is table 31. Chapter 12 derives it.
    """
    return plain(_DIP_ARCMIN_PER_ROOT_METRE * np.sqrt(eye_m))


def shore_dip_arcmin(eye_m: OneOrMany, shore_nm: OneOrMany) -> OneOrMany:
    """The dip of a waterline `shore_nm` away: table 39, chapter 12. A shore beyond the horizon leaves the ordinary dip."""
    on_a_flat_sea = ARCMIN_PER_METRE_AT_A_MILE * eye_m / shore_nm
    for_the_curve = _CURVE_ARCMIN_PER_MILE * shore_nm
    within_the_horizon = for_the_curve < on_a_flat_sea
    return plain(np.where(within_the_horizon, on_a_flat_sea + for_the_curve, dip_arcmin(eye_m)))
