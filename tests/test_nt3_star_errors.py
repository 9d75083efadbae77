from dataclasses import replace

import numpy as np

from nautika_lib.reduction.nt3_stars import WorstErrors
from nautika_lib.tables.nt3_stars import rows_that_differ


def test_a_row_is_listed_for_its_arithmetic_its_angle_or_its_data():
    # Steps of 0.3′ and 0.4′ make 0.5′, at U = 143.1°.
    printed = WorstErrors(
        stars=("sound", "arithmetic", "angle", "data"),
        d_su=np.full(4, 0.3),
        dk=np.full(4, 0.3),
        dd=np.full(4, 0.4),
        u=np.array([143, 143, 139, 143]),
        dv=np.array([0.5, 0.48, 0.5, 0.5]),
    )
    from_sky = replace(printed, dv=np.array([0.5, 0.5, 0.5, 0.57]))
    page = rows_that_differ(printed, from_sky)
    assert [row[0] for row in page.rows] == ["arithmetic", "angle", "data"]
