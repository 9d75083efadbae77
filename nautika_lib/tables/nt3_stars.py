"""Sjekavica's table of the stars' worst errors, checked against itself and against the ephemeris."""

import numpy as np

from nautika_lib.reduction.nt3_stars import WorstErrors, worst_errors
from nautika_lib.tables.page import Page, listing

_ROUNDING_OF_DV = 0.015
_ROUNDING_OF_U = 2
_AGREEMENT_WITH_THE_SKY = 0.03


def rows_that_differ(printed: WorstErrors, from_sky: WorstErrors) -> Page:
    """The stars whose dV or U does not follow from the printed dk and dd, or whose dV is not the ephemeris's."""
    from_columns = worst_errors(printed.stars, printed.d_su, printed.dk, printed.dd)
    dv_differs = np.abs(printed.dv - from_columns.dv) > _ROUNDING_OF_DV
    u_differs = np.abs(printed.u - from_columns.u) > _ROUNDING_OF_U
    sky_differs = np.abs(printed.dv - from_sky.dv) > _AGREEMENT_WITH_THE_SKY
    rows = np.flatnonzero(dv_differs | u_differs | sky_differs)
    return listing(
        "Rows that differ",
        {
            "star": [printed.stars[row] for row in rows],
            "U printed": printed.u[rows],
            "U from dk, dd": from_columns.u[rows],
            "dV printed": printed.dv[rows],
            "dV from dk, dd": from_columns.dv[rows],
            "dV, ephemeris": from_sky.dv[rows],
        },
        decimals=[0, 1, 1, 2, 2, 2],
    )
