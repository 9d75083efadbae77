"""Rhumb lines and great circles, against geographiclib and against short steps along the track."""

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from hypothesis import assume, given
from hypothesis import strategies as st
from judge import arcmin_apart

import nautika_lib as nt

SPHERE = Geodesic(10800 / np.pi, 0)
BESSEL = Geodesic(6377397.155, 1 / 299.1528128)
places = st.tuples(st.floats(-80, 80), st.floats(-180, 180))


@given(places, places)
def test_great_circle(start, end):
    expected = SPHERE.Inverse(*start, *end)
    assume(1 < expected["s12"] < 10790)
    found = nt.great_circle(start, end)
    assert found.distance_nm == pytest.approx(expected["s12"], abs=1e-6)
    assert arcmin_apart(found.course, expected["azi1"]) < 1e-4
    assert arcmin_apart(found.final_course, expected["azi2"]) < 1e-4


@pytest.mark.parametrize(
    ("start", "end"),
    [((35, 140), (38, -123)), ((-34, 18), (-32, 115)), ((-33, -72), (-37, 175)), ((10, -20), (-25, -45))],
)
def test_vertex_and_waypoints_lie_on_the_track(start, end):
    route, line = nt.great_circle(start, end), SPHERE.InverseLine(*start, *end)
    assert abs(SPHERE.Inverse(*start, *route.vertex)["azi2"]) == pytest.approx(90)
    points = route.waypoints(every=10)
    assert len(points) > 3
    for lat, lon in points[1:]:
        assert arcmin_apart(SPHERE.Inverse(*start, lat, lon)["azi1"], line.azi1) < 1e-4


@pytest.mark.parametrize(("start", "end", "limit"), [((35, 140), (38, -123), 44), ((-32, 115), (-34, 18), -40)])
def test_composite_is_the_shortest_way_that_keeps_the_limit(start, end, limit):
    route = nt.composite(start, end, limit)
    east = np.sign(np.sin(np.radians(end[1] - start[1])))
    # Along each tangent the course at the parallel is due east or west.
    first, last = SPHERE.Inverse(*start, *route.joins), SPHERE.Inverse(*route.leaves, *end)
    assert (first["azi2"], last["azi1"]) == pytest.approx((90 * east, 90 * east))
    along = arcmin_apart(route.joins[1], route.leaves[1]) * np.cos(np.radians(limit))
    assert route.distance_nm == pytest.approx(first["s12"] + along + last["s12"])
    assert (
        SPHERE.Inverse(*start, *end)["s12"]
        < route.distance_nm
        < nt.rhumb_line(start, end, ellipsoid="sphere").distance_nm
    )


@pytest.mark.parametrize(("name", "earth"), [("Bessel", BESSEL), ("WGS 84", Geodesic.WGS84)])
@pytest.mark.parametrize(("start", "course"), [((42, 16), 130), ((-40, 175), 70), ((3, -178), 215), ((60, -5), 300)])
def test_holding_the_mercator_course_arrives(name, earth, start, course):
    here = start
    for _ in range(500):
        turned = earth.Direct(*here, course, 1000)["azi2"] - course
        step = earth.Direct(*here, course - ((turned + 180) % 360 - 180), 2000)
        here = step["lat2"], step["lon2"]
    assert nt.rhumb_line(start, here, ellipsoid=name).course == pytest.approx(course, abs=1e-4)


@given(places, st.floats(0, 360), st.floats(1, 500), st.sampled_from(["mercator", "mid-latitude"]))
def test_inverse_undoes_direct(start, course, miles, method):
    end = nt.sail(start, course, miles, method)
    back = nt.rhumb_line(start, (end.lat, end.lon), method)
    assert back.distance_nm == pytest.approx(miles, abs=1e-3)
    assert arcmin_apart(back.course, course) < 0.01


@pytest.mark.parametrize(
    ("start", "end", "course", "miles"),
    [
        ((60, 179), (60, -179), 90, 60),
        ((-60, -179), (-60, 179), 270, 60),
        ((0, 170), (0, -170), 90, 1200),
        ((-1, 180), (1, -180), 0, 120),
    ],
)
def test_parallels_meridians_and_the_date_line(start, end, course, miles):
    line = nt.rhumb_line(start, end)
    assert (line.course, line.distance_nm) == pytest.approx((course, miles))
    landfall = nt.sail(start, course, miles)
    assert landfall.lat == pytest.approx(end[0]) and arcmin_apart(landfall.lon, end[1]) < 1e-6


def test_a_traverse_adds_its_legs():
    end = nt.traverse((59.75, 10), [(0, 40), (90, 50), (180, 10), (270, 20)])
    assert (end.lat, end.lon) == pytest.approx((60.25, 11))


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: nt.great_circle((30, 10), (-30, -170)), "opposite|antipod"), (lambda: nt.great_circle((90, 0), (10, 10)), "pole"),
        (lambda: nt.rhumb_line((10, 10), (-90, 0)), "pole"), (lambda: nt.sail((85, 0), 10, 400), "pole"),
        (lambda: nt.composite((50, 0), (40, 80), 45), "limit"), (lambda: nt.rhumb_line((1, 2), (3, 4), ellipsoid="Mars"), "Bessel"),
    ],
)  # fmt: skip
def test_impossible_passages(call, reason):
    with pytest.raises(nt.NautikaError, match=reason):
        call()


@pytest.mark.parametrize("lat", [0, 20, 45, 70])
def test_table_6(lat):
    meridian = BESSEL.Inverse(lat - 1 / 120, 0, lat + 1 / 120, 0)["s12"]
    assert nt.table(6).value(lat) == pytest.approx((meridian, BESSEL.Inverse(lat, 0, lat, 1 / 60)["s12"]), abs=1e-3)


def test_table_21_is_half_the_turn_of_the_great_circle():
    line = SPHERE.Inverse(40, 0, 50, 40)
    assert nt.table(21).value(45, 40, 10) == pytest.approx((line["azi2"] - line["azi1"]) / 2)
