"""Rhumb lines and great circles, against geographiclib and against short steps along the track."""

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from hypothesis import assume, given
from hypothesis import strategies as st
from judge import arcmin_apart

import nautika_lib as nt
from nautika_lib.terrestrial.ellipsoid import ELLIPSOIDS, degrees_and_minutes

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


def test_half_convergency_of_a_short_line_is_table_22():
    line = SPHERE.Inverse(45, 0, 45, 4)
    assert nt.table(22).value(45, 4) == pytest.approx((line["azi2"] - line["azi1"]) / 2, abs=0.001)


@given(places, places)
def test_the_vertex_is_where_the_great_circle_runs_east_or_west(start, end):
    line = SPHERE.Inverse(*start, *end)
    assume(60 < line["s12"] < 10700)
    lat, lon = nt.great_circle(start, end).vertex
    assume(1 < abs(lat) < 89)
    assert (lat < 0) == (start[0] + end[0] < 0)
    for point in (start, end):
        toward = SPHERE.Inverse(lat, lon, *point)
        if 1 < toward["s12"] < 10799:
            assert abs(toward["azi1"]) == pytest.approx(90, abs=1e-4)


@pytest.mark.parametrize(
    ("start", "end", "meridians"),
    [((35, 140), (38, -123), [150, 180, -150]), ((-32, 115), (-34, 30), [90, 60]), ((10, 20), (50, 20), [])],
)
def test_waypoints_are_in_the_order_of_sailing(start, end, meridians):
    first, *between, last = nt.great_circle(start, end).waypoints(every=30)
    assert (first, last) == (start, end)
    assert [lon for _, lon in between] == meridians


@pytest.mark.parametrize(("start", "end", "limit"), [((35, 140), (38, -123), 44), ((-32, 115), (-34, 18), -40)])
def test_the_composite_course_leads_to_the_parallel(start, end, limit):
    for first, last in ((start, end), (end, start)):
        route = nt.composite(first, last, limit)
        assert arcmin_apart(route.course, SPHERE.Inverse(*first, *route.joins)["azi1"]) < 1e-6


def test_many_passages_at_once():
    lats, lons = np.array([10.0, -40.0, 30.0]), np.array([-60.0, 100.0, 25.0])
    found = nt.great_circle((30, 5), (lats, lons))
    expected = [SPHERE.Inverse(30, 5, lat, lon) for lat, lon in zip(lats, lons, strict=True)]
    assert found.distance_nm == pytest.approx([line["s12"] for line in expected])
    assert found.course == pytest.approx([line["azi1"] % 360 for line in expected])
    # One of each pair is along the parallel of 60°, where a minute of longitude is half a mile.
    assert nt.rhumb_line((60, 0), ([60, 61], [2, 0])).distance_nm == pytest.approx([60, 60])
    assert nt.sail((60, 0), [90, 0], 60).lon == pytest.approx([2, 0])


@pytest.mark.parametrize("method", ["mercator", "mid-latitude"])
@pytest.mark.parametrize("course", [35, 120, 200, 310])
def test_a_short_run_against_short_great_circles(method, course):
    here = (-41, 179.8)
    for _ in range(200):
        step = SPHERE.Direct(*here, course, 0.2)
        here = step["lat2"], step["lon2"]
    end = nt.sail((-41, 179.8), course, 40, method, ellipsoid="sphere")
    assert arcmin_apart(end.lat, here[0]) < 0.003 and arcmin_apart(end.lon, here[1]) < 0.003
    line = nt.rhumb_line((-41, 179.8), here, method, ellipsoid="sphere")
    assert (line.course, line.distance_nm) == pytest.approx((course, 40), abs=0.003)


@pytest.mark.parametrize(("name", "earth"), [("Bessel", BESSEL), ("WGS 84", Geodesic.WGS84)])
def test_meridional_parts_are_the_sum_of_the_stretched_minutes(name, earth):
    ellipsoid = ELLIPSOIDS[name]
    total = 0
    for lat in np.arange(0.05, 50, 0.1):
        north_m = earth.Inverse(lat - 0.05, 0, lat + 0.05, 0)["s12"]
        total += north_m / earth.Inverse(lat, 0, lat, 1 / 60)["s12"]
    assert ellipsoid.meridional_parts(np.array([50, -50])) == pytest.approx([total, -total], abs=0.002)
    assert ellipsoid.minute_of_parallel_m(0) == pytest.approx(earth.Inverse(0, 0, 0, 1 / 60)["s12"], abs=1e-6)


def test_a_minute_on_the_sphere_is_a_mile():
    assert ELLIPSOIDS["sphere"].minute_of_meridian_m(37) == pytest.approx(1852)


def test_table_5_is_entered_with_minutes_and_degrees():
    assert degrees_and_minutes(-(41 + 17.5 / 60)) == pytest.approx((17.5, 41))
    assert degrees_and_minutes(42 - 1e-13) == (0, 42)


def test_nearly_due_east_the_worksheet_says_why_the_distance_jumps():
    due_east = nt.rhumb_line((40, -60), (40, -10))
    nearly = nt.rhumb_line((40, -60), (40 + 0.05 / 60, -10))
    # A minute of the parallel, counted in minutes of the meridian there.
    minute = BESSEL.Inverse(40, 0, 40, 1 / 60)["s12"] / BESSEL.Inverse(40 - 1 / 120, 0, 40 + 1 / 120, 0)["s12"]
    assert nearly.distance_nm == pytest.approx(3000 * minute, abs=0.05)
    assert nearly.distance_nm - due_east.distance_nm == pytest.approx(9, abs=0.2)
    assert nearly.worksheet["D_middle"].value == pytest.approx(3000 * np.cos(np.radians(40)), abs=0.05)
    assert "flattening" in repr(nearly) and "flattening" in nearly._repr_html_()
    assert "flattening" not in repr(nt.rhumb_line((40, -60), (45, -10)))
    assert "flattening" not in repr(nt.rhumb_line((40, -60), (40.01, -10), ellipsoid="sphere"))


@pytest.mark.parametrize("legs", ["135 12", [], [135, 12], [(135, 12, 1)], 5, None])
def test_legs_that_are_not_courses_with_distances(legs):
    with pytest.raises(nt.NautikaError, match="legs"):
        nt.traverse((40, 10), legs)


def test_the_angle_goes_on_from_a_students_own_arc():
    """An arc that belongs to another longitude must give the course to that longitude."""
    elsewhere = SPHERE.Inverse(35, 0, 48, 60)

    def amend(line):
        return elsewhere["s12"] / 60 if line.key == "arc" else line.value

    found = nt.great_circle((35, 0), (48, 90), sheet=nt.Worksheet(amend=amend))
    assert found.course == pytest.approx(elsewhere["azi1"])
