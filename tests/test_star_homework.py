"""Sets 13 to 16 and 24: honest work is accepted, and a mistake is named and costs one mark."""

import random

import judge
import pytest
from sheets import PROBLEMS, STUDENTS, as_typed, slipped, variants_of, worked_with
from star_students import WORKINGS, Student, angle, listed

import nautika_lib as nt
from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.almanac.ephemeris import star_places
from nautika_lib.homework.marking import Verdict, mark
from nautika_lib.homework.rough_sky import ALTITUDE_MARGIN, AZIMUTH_MARGIN, rough_places, rough_stars, rough_twilight
from nautika_lib.homework.situations import in_twilight
from nautika_lib.homework.slips import IN_DECIMALS, IN_RADIANS
from nautika_lib.homework.variants import Draw
from nautika_lib.spherical import altitude_azimuth

SET_14 = ["14.1", "14.2", "14.3", "14.4"]


def lost(problem, givens, answers):
    return [each for each in mark(problem, givens, answers) if each.typed and not each.earned]


def sheets_of(student, number):
    """Each variant that the student's calculator gets through, with the lines that it loses."""
    problem = PROBLEMS[number]
    for givens in variants_of(problem):
        try:
            lines = WORKINGS[number](student, givens)
        except ValueError:
            continue
        solution = problem.solution(givens)
        answers = {ask.key: solution[ask.key].unit.write(lines[ask.key]) for ask in problem.asks if ask.key in lines}
        yield (givens, answers), lost(problem, givens, answers)


def assert_named_and_charged_once(student, number, words):
    """By chance another mistake can give the same value, and is then named instead."""
    advice = []
    for (givens, answers), marks in sheets_of(student, number):
        # The marker never works on from a zero.
        if {"0.0°", "000.0°", "0.0′"}.intersection(answers.values()):
            continue
        assert len(marks) <= 1, (givens, answers, marks)
        advice += [each.advice for each in marks]
    assert sum(words in each for each in advice) > 0.75 * len(advice)


@pytest.mark.parametrize("number", WORKINGS)
def test_the_chapters_formulas_earn_full_marks(number):
    losses = [marks for _, marks in sheets_of(Student(), number)]
    assert losses == [[]] * len(variants_of(PROBLEMS[number]))


@pytest.mark.parametrize("number", SET_14)
def test_set_14_may_be_worked_in_tenths_of_a_degree(number):
    losses = [marks for _, marks in sheets_of(Student(tenths=True), number)]
    assert losses == [[]] * len(variants_of(PROBLEMS[number]))


@pytest.mark.parametrize("number", WORKINGS)
def test_a_calculator_in_radians(number):
    assert_named_and_charged_once(Student(radians=True), number, IN_RADIANS)


@pytest.mark.parametrize("number", ["13.1", "13.4", *SET_14, "24.4"])
def test_minutes_keyed_as_decimals(number):
    assert_named_and_charged_once(Student(decimals=True), number, IN_DECIMALS)


@pytest.mark.parametrize("number", ["13.1", "13.4", *SET_14, "24.4"])
def test_south_keyed_as_plus(number):
    assert_named_and_charged_once(Student(south_as_plus=True, tenths=number in SET_14), number, "minus sign")


@pytest.mark.parametrize("number", ["13.4", "24.4"])
def test_a_slip_on_any_line_of_a_long_problem_costs_that_line_alone(number):
    problem = PROBLEMS[number]
    chance = random.Random(number)
    for givens in variants_of(problem)[:4]:
        for ask in problem.asks:

            def fault(line, _, key=ask.key):
                if line.key != key:
                    return None
                return slipped(line, chance) if line.unit.step else "Vega"

            answers = worked_with(problem, givens, fault)
            assert [each.key for each in lost(problem, givens, answers)] in ([], [ask.key]), (givens, answers)


def test_the_nearest_star_follows_from_a_place_that_is_far_from_any():
    """The place is 10° from Fomalhaut, and further from every other star of the list."""
    problem = PROBLEMS["13.4"]
    givens = problem.variant("demo")
    sha, dec = listed(givens)["Fomalhaut"]
    answers = {"dec_rough_1": f"{dec + 10:.1f}", "SHA_rough_1": f"{sha:.1f}", "star_1": "Fomalhaut"}
    verdicts = {each.key: each.verdict for each in mark(problem, givens, answers)}
    assert verdicts["star_1"] is Verdict.FOLLOWS


def test_a_western_body_counted_from_360_is_told_that_it_is_western():
    problem = PROBLEMS["14.2"]
    givens = problem.variant("0171-2291")
    assert angle(givens["bearing"]) > 180
    (wrong,) = lost(problem, givens, {"s_rough": "339,5", "SHA_rough": "352,6"})
    assert wrong.key == "s_rough"
    assert "in the west" in wrong.advice and "east" not in wrong.advice


def test_the_declination_for_12h_is_named():
    problem = PROBLEMS["15.3"]
    givens = problem.variant("demo")
    _, at_12h = judge.gha_dec("Sun", nt.parse_time(givens["ut"]).replace(hour=12, minute=0, second=0))
    (wrong,) = lost(problem, givens, {"dec": f"{at_12h:.4f}"})
    assert "12h" in wrong.advice


def test_no_semidiameter_is_named_and_carried():
    """The almanac has r = 15.8′, and the right lines are Vp 66°34.5′, z 23°25.5′ N and φ 40°21.2′ N."""
    problem = PROBLEMS["15.3"]
    (wrong,) = lost(problem, problem.variant("demo"), {"Vp": "66 18.7", "z": "23 41.3 N", "lat_found": "40 37.0 N"})
    assert "semidiameter" in wrong.advice.lower()


def test_the_polaris_tables_entered_for_greenwich_cost_one_mark():
    problem = PROBLEMS["15.4"]
    for givens in variants_of(problem):
        answers = as_typed(problem, problem.solution(givens))
        at_greenwich = nt.polaris_latitude(answers["Vp"], givens["ut"], 0).worksheet
        answers |= {key: at_greenwich[key].text for key in ("kor1", "lat_found", "omega")}
        (wrong,) = lost(problem, givens, answers)
        assert "Greenwich" in wrong.advice


@pytest.mark.parametrize("number", ["16.3", "16.4"])
def test_both_factors_with_the_wrong_sign_cost_one_mark(number):
    problem = PROBLEMS[number]
    for givens in variants_of(problem):
        lines = WORKINGS[number](Student(), givens)
        (wrong,) = lost(problem, givens, {key: f"{-lines[key]:+.3f}" for key in "ABC"})
        assert wrong.key == "A"


def test_the_rough_sky_keeps_within_half_of_its_margins():
    sure = 0
    for number in range(20 * len(STUDENTS)):
        draw = Draw((str(number),))
        ship, rough = in_twilight(draw), rough_twilight(draw)
        stars = star_places(NAVIGATIONAL_STARS, ship.ut)
        exact_altitudes, _ = altitude_azimuth(ship.lat, stars.dec, stars.gha + ship.lon)
        altitudes, _ = altitude_azimuth(rough.lat, *rough_places(rough))
        assert abs(altitudes - exact_altitudes).max() < ALTITUDE_MARGIN / 2
        if azimuths := rough_stars(rough):
            assert azimuths == pytest.approx(ship.stars(), abs=AZIMUTH_MARGIN / 2)
            sure += 1
    assert sure > 10 * len(STUDENTS)


def test_a_reversed_current_costs_one_mark():
    problem = PROBLEMS["24.2"]
    for givens in variants_of(problem):
        exchanged = {
            "lat": givens["lat_fix"],
            "lon": givens["lon_fix"],
            "lat_fix": givens["lat"],
            "lon_fix": givens["lon"],
        }
        lines = WORKINGS["24.2"](Student(), givens | exchanged)
        (wrong,) = lost(problem, givens, {key: f"{value:.2f}" for key, value in lines.items()})
        assert "from the dead reckoning to the fix" in wrong.advice


@pytest.mark.parametrize(
    ("number", "key", "label"),
    [
        ("13.4", "Vp_1", "true altitude (first star)"),
        ("13.4", "Vp_2", "true altitude (second star)"),
        ("16.3", "A", "factor for the latitude"),
        ("24.4", "dec_1", "declination (forenoon sight)"),
        ("24.4", "dec_2", "declination (noon sight)"),
    ],
)
def test_a_label_stands_alone(number, key, label):
    problem = PROBLEMS[number]
    labels = {each.key: each.label for each in mark(problem, problem.variant("demo"), {})}
    assert labels[key] == label
