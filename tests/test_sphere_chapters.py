"""The oblique triangle, the whole great circle and the compass check, against vectors and PyEphem."""

import judge
import numpy as np
import pytest
from sheets import PROBLEMS, variants_of

from nautika_lib import NautikaError, parse_angle, parse_time
from nautika_lib.homework.marking import mark
from nautika_lib.reduction.napier import CIRCLE, LEGS, right_triangle
from nautika_lib.reduction.oblique import three_sides, two_sides_and_angle
from nautika_lib.terrestrial.great_circle import whole_circle

NORTH_POLE = np.array([0.0, 0.0, 1.0])


def vector(lat, lon):
    lat, lon = np.radians([lat, lon])
    return np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def ends_of(givens):
    return [vector(parse_angle(givens[f"lat{end}"]), parse_angle(givens[f"lon{end}"])) for end in (1, 2)]


def between(first, second):
    return np.degrees(np.arctan2(np.linalg.norm(np.cross(first, second)), first @ second))


def angle_at(corner, first, second):
    return between(np.cross(corner, first), np.cross(corner, second))


def test_the_continental_form_holds_in_the_library_s_triangle():
    triangle = right_triangle(c=120, A=44)
    ring = []
    for part in CIRCLE:
        value = getattr(triangle, part)
        ring.append(np.radians(90 - value if part in LEGS else value))
    for at in range(5):
        middle, after, first_opposite, second_opposite, before = np.roll(ring, -at)
        assert np.cos(middle) == pytest.approx(1 / np.tan(before) / np.tan(after))
        assert np.cos(middle) == pytest.approx(np.sin(first_opposite) * np.sin(second_opposite))


def test_mixing_the_two_forms_is_named_and_neither_is_called_wrong():
    problem = PROBLEMS["08.1"]
    givens = problem.variant("demo")
    a, b = np.radians([parse_angle(givens["a"]), parse_angle(givens["b"])])
    mixed = np.degrees(np.arcsin(np.sin(a) * np.sin(b)))
    hypotenuse, *_ = mark(problem, givens, {"c": f"{mixed:.4f}"})
    assert "Both forms of Napier's rule are right" in hypotenuse.advice


def test_the_oblique_problem_agrees_with_vectors():
    problem = PROBLEMS["08.5"]
    for givens in variants_of(problem):
        tug, ship = ends_of(givens)
        sheet = problem.solution(givens, rounded=False)
        assert sheet["a"].value == pytest.approx(between(tug, ship))
        assert sheet["B"].value == pytest.approx(angle_at(tug, NORTH_POLE, ship))
        assert sheet["C"].value == pytest.approx(angle_at(ship, NORTH_POLE, tug))
        assert sheet["C"].value > 100


def test_three_sides_give_the_angles_that_vectors_give():
    for at_a, at_b, at_c in np.random.default_rng(8).normal(size=(20, 3, 3)):
        solved = three_sides(a=between(at_b, at_c), b=between(at_a, at_c), c=between(at_a, at_b))
        expected = [angle_at(at_a, at_b, at_c), angle_at(at_b, at_a, at_c), angle_at(at_c, at_a, at_b)]
        found = [solved.A, solved.B, solved.C]
        assert found == pytest.approx(expected)


@pytest.mark.parametrize(
    ("work", "words"),
    [
        (lambda: three_sides(a=10, b=20, c=40), "shorter than the other two"),
        (lambda: three_sides(a=130, b=130, c=130), "less than 360°"),
        (lambda: three_sides(a=[30, 40], b=[30, 40, 50], c=40), "equally many"),
        (lambda: two_sides_and_angle(b=40, c=50, A=180), "between 0° and 180°"),
        (lambda: two_sides_and_angle(b=40, c=40, A=1e-6), "so near to 0°"),
        (lambda: whole_circle((10, 20), (-30, 20)), "is a meridian"),
        (lambda: whole_circle((60, 20), (70, -160)), "is a meridian"),
        (lambda: whole_circle((0, 20), (0, 50)), "is the equator"),
    ],
)
def test_an_impossible_case_is_explained(work, words):
    with pytest.raises(NautikaError, match=words):
        work()


def assert_vertices_and_crossing(start, end, first, second, crossing_lon):
    """A vertex is the pole's shadow on the circle's plane, and a crossing is at right angles to both axes."""
    axis = np.cross(start, end)
    northern = np.cross(np.cross(axis, NORTH_POLE), axis)
    expected = northern * np.sign(start[2] or end[2])
    assert between(vector(*first), expected) < 1e-6
    assert between(vector(*second), -expected) < 1e-6
    assert between(vector(0, crossing_lon), np.cross(axis, expected)) < 1e-6


def test_the_whole_circle_agrees_with_vectors():
    passages = np.random.default_rng(9).uniform((-80, -180), (80, 180), size=(40, 2, 2)).tolist()
    passages.append([[0, 10], [-30, 50]])
    for start, end in passages:
        circle = whole_circle(tuple(start), tuple(end))
        found = (circle.first_vertex, circle.second_vertex, circle.crossing_lon)
        assert_vertices_and_crossing(vector(*start), vector(*end), *found)


def test_the_problem_across_the_equator_agrees_with_vectors():
    problem = PROBLEMS["09.5"]
    for givens in variants_of(problem):
        lines = {line.key: line.value for line in problem.solution(givens, rounded=False)}
        first = (lines["lat_v"], lines["lon_v"])
        second = (lines["lat_v2"], lines["lon_v2"])
        assert_vertices_and_crossing(*ends_of(givens), first, second, lines["lon_s"])
        # Its hint says that the track starts toward the equator.
        assert (lines["K_north"] - 90) * lines["lat1"] > 0


def test_the_check_from_the_chronometer_agrees_with_pyephem():
    problem = PROBLEMS["16.5"]
    for givens in variants_of(problem):
        sheet = problem.solution(givens)
        place = (parse_angle(givens["lat"]), parse_angle(givens["lon"]))
        _, azimuth, _ = judge.seen("Sun", parse_time(givens["ut"]), *place)
        total = azimuth - parse_angle(givens["by_compass"])
        deviation = total - parse_angle(givens["var"])
        steered = parse_angle(givens["Kk"])
        for key, expected in (
            ("omega", azimuth),
            ("dev", deviation),
            ("Km", steered + deviation),
            ("Kp", steered + total),
        ):
            assert judge.arcmin_apart(sheet[key].value, expected) < 9, (key, givens)
