"""The dip of the sea horizon and of a shore, as sizes in minutes of arc."""

import numpy as np

from nautika_lib.notation.numbers import OneOrMany, plain

_DIP_ARCMIN_PER_ROOT_METRE = 1.76
ARCMIN_PER_METRE_AT_A_MILE = 1.856


def dip_arcmin(eye_m: OneOrMany) -> OneOrMany:
    """How far the sea horizon lies below the horizontal, the bending of the ray allowed for."""
    return plain(_DIP_ARCMIN_PER_ROOT_METRE * np.sqrt(eye_m))


def shore_dip_arcmin(eye_m: OneOrMany, shore_nm: OneOrMany) -> OneOrMany:
    """The dip of a waterline `shore_nm` away. A shore beyond the sea horizon leaves the ordinary dip."""
    # The two terms are equal at the sea horizon, where their sum is least and is the ordinary dip.
    curvature = _DIP_ARCMIN_PER_ROOT_METRE**2 / (4 * ARCMIN_PER_METRE_AT_A_MILE)
    slope_nm = ARCMIN_PER_METRE_AT_A_MILE * eye_m
    inside = slope_nm / shore_nm + curvature * shore_nm
    return plain(np.where(curvature * shore_nm**2 < slope_nm, inside, dip_arcmin(eye_m)))
