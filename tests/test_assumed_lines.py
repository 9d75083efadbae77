"""Lines from assumed positions, judged by the altitudes that the cosine rule gives on them."""

import math

import pytest
from sheets import PROBLEMS

from nautika_lib import parse_angle
from nautika_lib.celestial.assumed_lines import AssumedLine, plotted_fix, work_from_assumed
from nautika_lib.figures.split_triangle import SplitTriangle
from nautika_lib.spherical import arc_between


def altitude_error_arcmin(lat, lon, givens, tag=""):
    """The altitude that the star has at a position, less the one that was measured."""
    phi = math.radians(lat)
    dec = math.radians(parse_angle(givens[f"dec{tag}"]))
    lha = math.radians(parse_angle(givens[f"S{tag}"]) + lon)
    sine = math.sin(phi) * math.sin(dec) + math.cos(phi) * math.cos(dec) * math.cos(lha)
    return 60 * (math.degrees(math.asin(sine)) - parse_angle(givens[f"Vp{tag}"]))


@pytest.mark.parametrize("student", range(6))
def test_the_star_has_the_measured_altitude_at_the_intercept_point(student):
    givens = PROBLEMS["17.5"].variant(student)
    sheet = PROBLEMS["17.5"].solution(givens)
    lat = sheet["lat_r"].value
    lon = sheet["lon_r"].value
    assert abs(altitude_error_arcmin(lat, lon, givens)) < 0.3
    arc, _ = arc_between(sheet["lat_i"].value, sheet["lon_i"].value, lat, lon)
    assert 60 * arc == pytest.approx(abs(sheet["dV"].value), abs=0.3)


@pytest.mark.parametrize("student", range(6))
def test_both_stars_have_their_measured_altitudes_at_the_fix(student):
    givens = PROBLEMS["18.5"].variant(student)
    sheet = PROBLEMS["18.5"].solution(givens)
    for tag in ("_a", "_b"):
        # PRZ without interpolation may be 0.8′ out in altitude, and a degree in azimuth.
        assert abs(altitude_error_arcmin(sheet["lat_fix"].value, sheet["lon_fix"].value, givens, tag)) < 1.2


def test_the_three_stars_of_chapter_18_find_the_ship_that_they_were_made_for():
    reckoning = ("14 48.0 S", "152 25.0 W")
    ship = (parse_angle("14 41.0 S"), parse_angle("152 17.0 W"))
    lines = []
    for gha, dec, measured in (
        ("100 09.5", "38 47.0 N", "17 42.9"),
        ("127 38.0", "69 01.3 S", "33 28.6"),
        ("202 48.3", "14 35.9 N", "32 06.1"),
    ):
        assert abs(altitude_error_arcmin(*ship, {"S": gha, "dec": dec, "Vp": measured})) < 1
        lines.append(work_from_assumed("star", *reckoning, gha=gha, dec=dec, true_altitude=measured).line)
    fix = plotted_fix(lines, *reckoning)
    arc, _ = arc_between(fix.lat, fix.lon, *ship)
    assert 60 * arc < 0.3


def test_assumed_positions_may_lie_on_both_sides_of_180():
    east_and_west = AssumedLine("north", 60, 179.75, 0, 6)
    north_and_south = AssumedLine("west", 60, -179.75, 270, 3)
    fix = plotted_fix([east_and_west, north_and_south], 60, 179.9)
    # In latitude 60°, three miles are six minutes of longitude.
    assert (fix.lat, fix.lon) == pytest.approx((60.1, -179.85))


@pytest.mark.parametrize(("lat", "s", "dec"), [(15, 52, -38.8), (43, 40, 74.1), (43, 128, 74.1)])
def test_the_drawn_triangle_has_the_parts_that_its_labels_give(lat, s, dec):
    triangle = SplitTriangle(lat, s, dec)
    perpendicular, to_foot = arc_between(*triangle.zenith, *triangle.foot)
    _, to_body = arc_between(*triangle.zenith, *triangle.body)
    _, body_to_foot = arc_between(*triangle.body, *triangle.foot)
    _, body_to_zenith = arc_between(*triangle.body, *triangle.zenith)
    assert perpendicular == pytest.approx(triangle.p)
    assert to_foot == pytest.approx(triangle.omega_1 % 360)
    assert to_body == pytest.approx(triangle.omega)
    assert math.cos(math.radians(body_to_foot - body_to_zenith)) == pytest.approx(math.cos(math.radians(triangle.pi)))
