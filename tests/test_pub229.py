"""Pub. 229's method, against directions in space worked without the library."""

import numpy as np
import pytest

from nautika_lib import NautikaError
from nautika_lib.reduction.pub229 import by_pub_229
from nautika_lib.tables.pub229 import page_of_pub_229


def by_vectors(lat, dec, lha):
    phi, delta, s = np.radians([lat, dec, lha])
    east = -np.cos(delta) * np.sin(s)
    north = np.sin(delta) * np.cos(phi) - np.cos(delta) * np.cos(s) * np.sin(phi)
    up = np.sin(delta) * np.sin(phi) + np.cos(delta) * np.cos(s) * np.cos(phi)
    return np.degrees(np.arctan2(up, np.hypot(east, north))), np.degrees(np.arctan2(east, north))


def test_below_60_degrees_it_is_within_its_roundings_and_the_curve_between_rows():
    random = np.random.default_rng(229)
    lat = random.integers(-80, 81, 4000)
    lha = random.integers(0, 360, 4000)
    dec = random.integers(-53000, 53000, 4000) / 600
    altitude, azimuth = by_vectors(lat, dec, lha)
    kept = (altitude > 1) & (altitude < 60)
    worked = by_pub_229(lat[kept], dec[kept], lha[kept])
    # The chord misses the curve by at most (1°)² tan 60° / 8 = 0.23′, and two roundings add 0.1′.
    assert 60 * np.abs(worked.altitude - altitude[kept]).max() < 0.33
    assert np.abs((worked.azimuth - azimuth[kept] + 180) % 360 - 180).max() < 0.12


@pytest.mark.parametrize(("dec", "expected"), [("20 59.9 N", 70 + 59.9 / 60), ("20 59.9 S", 29 + 0.1 / 60), (17, 67)])
def test_on_the_meridian_every_minute_of_declination_goes_into_the_altitude(dec, expected):
    assert by_pub_229(40, dec, 0).altitude == pytest.approx(expected)


@pytest.mark.parametrize(
    ("lat", "title", "entry"),
    [("40 N", "same name", ["70°00.0′", "+60.0′", "180.0°"]), ("40 S", "contrary", ["30°00.0′", "−60.0′", "180.0°"])],
)
def test_the_page_marks_the_row_of_the_whole_degrees(lat, title, entry):
    page = page_of_pub_229(lat, "20 50.0 N", 0)
    assert title in page.title
    assert [page.rows[row][column] for row, column in sorted(page.marks)] == entry


@pytest.mark.parametrize(
    ("sight", "cause"),
    [((43.5, 10, 50), "whole degrees"), ((43, -60, 50), "below the horizon"), (([40, 41], 10, 50), "one sight")],
)
def test_what_has_no_page_is_refused(sight, cause):
    with pytest.raises(NautikaError, match=cause):
        page_of_pub_229(*sight)
