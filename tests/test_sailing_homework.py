"""Homework sets 01 to 05 and 09, marked for students who work them on paper, honestly or with one mistake."""

import math

import paper_sailings as paper
import pytest
from paper_sailings import IN_DEGREES, ON_PAPER, WITH_TRIGONOMETRY, WITHOUT_TRIGONOMETRY, arc, read
from sheets import PROBLEMS, variants_of

from nautika_lib.homework import slips
from nautika_lib.homework.marking import mark

ANA = "0171-2026-ana"


def on_paper(number, givens, calculator=IN_DEGREES):
    lines = ON_PAPER[number](givens, calculator)
    return {ask.key: lines[ask.key] for ask in PROBLEMS[number].asks}


def lost(number, givens, answers):
    """The advice on each answered line that earns no mark."""
    return {each.key: each.advice for each in mark(PROBLEMS[number], givens, answers) if each.typed and not each.earned}


def assert_costs_one_mark(number, givens, answers, key, words):
    found = lost(number, givens, answers)
    assert list(found) == [key], (givens, answers, found)
    assert words in found[key], (givens, answers)


def above(answers, key):
    """The lines before this one."""
    keys = list(answers)
    return {each: answers[each] for each in keys[: keys.index(key)]}


@pytest.mark.parametrize("number", ON_PAPER)
def test_work_by_the_chapter_earns_every_mark(number):
    for givens in variants_of(PROBLEMS[number]):
        assert lost(number, givens, on_paper(number, givens)) == {}, givens


@pytest.mark.parametrize("number", WITH_TRIGONOMETRY)
def test_a_calculator_in_radians_is_named_and_charged_once(number):
    """Now and then the wrong number is also that of another mistake, so not every sheet can be told."""
    outcomes = []
    for student in range(30):
        givens = PROBLEMS[number].variant(student)
        try:
            answers = on_paper(number, givens, paper.IN_RADIANS)
        except ValueError:
            continue  # The calculator shows an error.
        outcomes.append(list(lost(number, givens, answers).values()))
    assert len(outcomes) >= 5
    assert outcomes.count([slips.IN_RADIANS]) >= 0.9 * len(outcomes)


@pytest.mark.parametrize("number", ["02.2", "02.3", "09.1", "09.2", "09.3", "09.4"])
def test_minutes_keyed_as_decimals_are_named_and_charged_once(number):
    outcomes = []
    for student in range(30):
        givens = PROBLEMS[number].variant(student)
        found = lost(number, givens, on_paper(number, givens, paper.WITH_DECIMALS))
        assert len(found) <= 1, givens
        # The wrongly keyed middle latitude may happen to be the latitude of one end.
        outcomes += [advice for advice in found.values() if "fits the latitude of one end" not in advice]
    assert len(outcomes) >= 5
    assert outcomes.count(slips.IN_DECIMALS) >= 0.9 * len(outcomes)


@pytest.mark.parametrize("number", [*WITHOUT_TRIGONOMETRY, "01.4"])
def test_no_hint_about_radians_where_there_is_no_trigonometry(number):
    assert not PROBLEMS[number].by_calculator


@pytest.mark.parametrize(
    ("number", "answers", "words"),
    [
        ("01.1", {"dlat": "504,4"}, "60 minutes, not 100"),
        ("02.1", {"dlat": "-27,8"}, "radians"),
        ("09.3", {"lon_v": "20 25,2 E", "lat_m": "30°45,5' N"}, "wrong side"),
    ],
)
def test_sheets_of_one_student(number, answers, words):
    assert_costs_one_mark(number, PROBLEMS[number].variant(ANA), answers, next(iter(answers)), words)


def test_the_first_latitude_in_place_of_the_middle_one():
    for givens in variants_of(PROBLEMS["02.2"]):
        answers = on_paper("02.2", givens)
        dlon = round(float(answers["R"]) / IN_DEGREES.cos(read(givens["lat1"])), 1)
        answers |= {"dlon": f"{dlon}", "lon2": arc(read(givens["lon1"]) + dlon / 60, "EW")}
        assert_costs_one_mark("02.2", givens, answers, "dlon", "middle latitude")


def test_the_tangent_upside_down():
    for givens in variants_of(PROBLEMS["02.3"]):
        answers = on_paper("02.3", givens)
        north, east = float(answers["dlat"]), float(answers["R"])
        answers["K"] = f"{paper.quadrant(IN_DEGREES.atan(abs(north / east)), north, east):.1f}"
        assert_costs_one_mark("02.3", givens, answers, "K", "upside down")


def test_a_traverse_without_any_minus_costs_one_mark():
    for givens in variants_of(PROBLEMS["02.4"]):
        answers = on_paper("02.4", givens)
        legs = above(answers, "dlat")
        first = next(key for key, text in legs.items() if text.startswith("-"))
        answers |= {key: text.lstrip("-") for key, text in legs.items()}
        assert_costs_one_mark("02.4", givens, answers, first, "needs a minus")


def test_parts_subtracted_across_the_equator():
    for givens in variants_of(PROBLEMS["03.4"]):
        answers = above(on_paper("03.4", givens), "dparts")
        answers["dparts"] = f"{abs(float(answers['parts2'])) - abs(float(answers['parts1'])):.1f}"
        assert_costs_one_mark("03.4", givens, answers, "dparts", "opposite sides of the equator")


@pytest.mark.parametrize("number", ["03.1", "03.2", "03.3", "03.4"])
def test_the_statement_says_which_parts_and_the_hint_says_why(number, monkeypatch):
    monkeypatch.setattr(paper, "table_5", lambda lat: 7915.7045 * math.log10(IN_DEGREES.tan(45 + lat / 2)))
    for givens in variants_of(PROBLEMS[number]):
        assert "table 5" in PROBLEMS[number].text(givens)
        assert_costs_one_mark(number, givens, on_paper(number, givens), "parts1", "The Earth is flattened")


def test_the_distance_goes_on_from_an_angle_over_90_degrees():
    for givens in variants_of(PROBLEMS["03.2"]):
        answers = above(on_paper("03.2", givens), "K_acute")
        dlat = 60 * abs(read(givens["lat2"]) - read(givens["lat1"]))
        answers |= {"K_acute": "120", "D": f"{2 * dlat:.1f}"}
        assert list(lost("03.2", givens, answers)) == ["K_acute"]


@pytest.mark.parametrize("number", ["04.1", "04.2", "04.3", "04.4"])
def test_the_distance_abeam_goes_on_from_a_wrong_distance(number):
    for givens in variants_of(PROBLEMS[number]):
        answers = above(on_paper(number, givens), "d_abeam")
        answers |= {"d": "31.00", "d_abeam": f"{31 * IN_DEGREES.sin(read(givens['L2'])):.2f}"}
        assert list(lost(number, givens, answers)) == ["d"]


def test_the_distance_abeam_goes_on_from_a_wrong_second_factor():
    for givens in variants_of(PROBLEMS["04.1"]):
        answers = on_paper("04.1", givens) | {"K2": "3.00", "d_abeam": f"{3 * read(givens['D']):.2f}"}
        assert list(lost("04.1", givens, answers)) == ["K2"]


def test_true_bearings_in_place_of_angles_on_the_bow():
    for givens in variants_of(PROBLEMS["04.3"]):
        first, second = read(givens["omega1"]), read(givens["omega2"])
        run = round(read(givens["b"]) * read(givens["t"]) / 60, 2)
        factor = round(IN_DEGREES.sin(first) / IN_DEGREES.sin(second - first), 2)
        answers = {"L1": givens["omega1"], "L2": givens["omega2"], "K1": f"{factor}", "d": f"{run * factor:.2f}"}
        assert_costs_one_mark("04.3", givens, answers, "L1", "true bearing")


def test_table_39_between_its_steepest_rows():
    givens = {"top": "110 m", "eye": "22 m", "angle": "184.6′", "ki": "+1.0′"}
    answers = on_paper("05.3", givens)
    assert (answers["rough"], answers["dep"]) == ("1.1", "-37.9")
    assert lost("05.3", givens, answers) == {}


def test_the_southern_minus_dropped():
    for givens in variants_of(PROBLEMS["09.2"]):
        northern = {key: text.replace("′ S", "′ N") for key, text in givens.items()}
        assert_costs_one_mark("09.2", givens, on_paper("09.2", northern), "K_north", "south latitude")


def test_composite_sailing_goes_on_when_nothing_is_left_for_the_parallel():
    givens = PROBLEMS["09.4"].variant(ANA)
    answers = on_paper("09.4", givens)
    left = read(answers["turn"]) + read(answers["turn_1"]) - 100
    along = 60 * left * IN_DEGREES.cos(read(givens["limit"]))
    answers = above(answers, "turn") | {"turn_1": "100°00.0'", "turn": f"-{arc(left)}", "D_parallel": f"{along:.1f}"}
    assert left < 0
    assert list(lost("09.4", givens, answers)) == ["turn_1"]
