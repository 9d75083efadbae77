"""The marker, on the demonstration student's problems. The answers here were worked from the statements alone."""

import pytest

import nautika_lib as nt
from nautika_lib.homework import Homework

STAR = {"Vi": "26°20,0'", "dep": "-8,3", "Va": "26 11.7", "rho": "-1'58''", "Vp": "26°09,7'"}
LINE = {"Vr": "15°21,2'", "omega_r": "157,8", "omega": "158", "dV": "+2,7"}


def marks(chapter, number, **answers):
    return {mark.key: mark for mark in Homework(chapter, "demo").check(number, **answers).marks}


def verdicts(chapter, number, **answers):
    return " ".join(mark.verdict.value for mark in marks(chapter, number, **answers).values())


def test_the_five_verdicts():
    assert (
        verdicts(12, 1, Vi="26 20", dep="+8.3", Va="26 28.3", rho="two", Vp=" ")
        == "right wrong follows unreadable blank"
    )


def test_a_size_without_its_sign_is_judged_by_how_it_is_applied():
    assert verdicts(12, 1, **STAR | {"dep": "8.3", "rho": 2}) == "right right right right right"
    assert "Dip added" in marks(12, 1, **STAR | {"dep": "8.3", "Va": "26 28.3"})["Va"].advice


def test_a_slip_is_paid_for_once():
    assert (
        verdicts(12, 1, Vi="26 25.0", dep="-8.3", Va="26 16.7", rho="-2.0", Vp="26 14.7")
        == "wrong right follows right follows"
    )
    assert (
        verdicts(12, 1, Vi="28 47.3", dep="-8.3", Va="28 39.0", rho="-1.8", Vp="28 37.2")
        == "wrong right follows follows follows"
    )


def test_the_azimuth_follows_from_a_wrong_altitude():
    assert verdicts(13, 1, Vr="15°51,2'", omega_r="159.4", omega="159.4", dV="-27.3") == "wrong follows follows follows"


@pytest.mark.parametrize(
    "answers",
    [
        dict.fromkeys(STAR, "0"),
        {"Vi": "30", "dep": "0", "Va": "30", "rho": "0", "Vp": "30"},
        {"Vi": "999", "dep": "-600", "Va": "989", "rho": "0", "Vp": "989"},
    ],
)
def test_nonsense_buys_nothing(answers):
    assert not any(mark.earned for mark in marks(12, 1, **answers).values())


def test_any_possible_value_is_carried_however_far_off():
    assert (
        verdicts(12, 1, Vi="33 10.1", dep="-1", Va="33 09.1", rho="-9", Vp="33 00.1")
        == "wrong wrong follows wrong follows"
    )


def test_two_slips_cost_two_marks_whether_or_not_the_last_line_is_erased():
    sheet = {"Vi": "28 47.3", "dep": "-8.3", "Va": "28 39.0", "rho": "-1.8"}
    assert verdicts(12, 1, **sheet, Vp="28 36.2") == "wrong right follows follows wrong"
    assert verdicts(12, 1, **sheet) == "wrong right follows follows blank"


def test_a_line_that_was_only_mistyped_does_not_spoil_the_next():
    assert (
        verdicts(12, 1, Vi="26 25.0", dep="-3.8", Va="26 16.7", rho="-2.0", Vp="26 14.7")
        == "wrong wrong follows right follows"
    )


def test_only_the_value_that_the_working_cannot_go_on_from_is_set_aside():
    """No refraction can be found for 126°, but the wrong dip is still carried: 26°20.0′ − 5.0′ − 2.0′."""
    assert (
        verdicts(12, 1, Vi="26 20.0", dep="-5.0", Va="126 15.0", rho="-2.0", Vp="26 13.0")
        == "right wrong wrong right follows"
    )


@pytest.mark.parametrize(
    ("chapter", "number", "answers", "advice"),
    [
        (12, 2, {"r": "-16.2"}, "Wrong limb"), (12, 2, {"Vp": "27 33.2"}, "Wrong limb"), (12, 2, {"dep": "-5.0"}, "open sea"),
        (10, 4, {"s_aries": "265 45.4"}, "West longitude added"), (10, 4, {"date": "31.7.2018."}, "crosses midnight"),
        (13, 4, {"omega_1": "129.3"}, "taken from 360°"), (13, 1, {"Vr": "15.212"}, "Minutes read as decimals"),
        (13, 1, {"Vr": "15°35,3'"}, "Decimals read as minutes"), (12, 1, {"Va": "26 51.7"}, "60 minutes, not 100"),
    ],
)  # fmt: skip
def test_typical_mistakes_are_named(chapter, number, answers, advice):
    (key,) = answers
    assert advice in marks(chapter, number, **answers)[key].advice


def test_one_wrong_input_or_limb_costs_one_mark():
    assert verdicts(13, 1, Vr="67 54.9", omega_r="75.5", omega="75.5", dV="-3151.0") == "wrong follows follows follows"
    moon = {
        "Vi": "45 04.7",
        "dep": "7.9",
        "Va": "44 56.8",
        "rho": "1.0",
        "r": "15.2",
        "parallax": "39.0",
        "Vp": "45 50.0",
    }
    assert verdicts(12, 4, **moon) == " ".join(["right"] * 7)
    added = STAR | {"dep": "8.3", "Va": "26 28.3", "Vp": "26 26.3"}
    assert verdicts(12, 1, **added).count("wrong") == 1


def test_a_navigators_own_notation():
    assert (
        verdicts(13, 2, dlat="9.2' N", lat_fix="24 20.8 S", dlon="E 9,7", lon_fix="21 35.8 W")
        == "right right right right"
    )
    assert all(marks(13, 1, dV=typed)["dV"].earned for typed in ("2.7 toward", "2,7' T", "2.7 M", "+2.7 NM"))
    assert not marks(13, 1, dV="2.7 away")["dV"].earned
    assert marks(13, 3, D="2.3 NM")["D"].earned
    assert marks(10, 1, UT_rough="6h 12")["UT_rough"].earned
    assert marks(12, 1, rho="-1 58")["rho"].earned


def test_directions_wrap():
    assert marks(13, 1, **LINE | {"omega": "-202.2"})["omega"].earned
    assert marks(10, 3, S="364 42.3")["S"].earned


def test_typed_text_stays_text():
    homework = Homework(12, "<b>id")
    assert "<img" not in homework.check(1, Vi="<img src=x>")._repr_html_()
    assert "<b>" not in homework.score()._repr_html_()


def test_the_id_is_the_same_however_it_is_typed():
    statements = {Homework(12, typed).problem(1).text for typed in ("0171a", " 171 A", "171a")}
    assert len(statements) == 1
    assert Homework(12, "171a", term="2027").problem(1).text not in statements


def test_without_an_id_nothing_fails_and_nothing_is_dealt():
    homework = Homework(12, "  ")
    assert all(
        "student ID" in shown.text for shown in (homework.problem(1), homework.check(1, Vi=""), homework.score())
    )


def test_the_score_counts_the_latest_check():
    homework = Homework(12, "demo")
    homework.check(1, Vi="1")
    homework.check(1, **STAR)
    assert homework.score().text == "Student demo: 5 of 25 marks. Not checked yet: problem 2, 3, 4."


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: Homework(12, "7").solution(1), "only for"), (lambda: Homework(99), "no homework"),
        (lambda: Homework(12, "7").problem(0), "problems 1 to 4"), (lambda: Homework(12, "7").check(1, V="1"), "no line V"),
    ],
)  # fmt: skip
def test_bad_requests(call, reason):
    with pytest.raises(nt.NautikaError, match=reason):
        call()


@pytest.mark.parametrize(
    ("chapter", "number", "key", "retype"),
    [
        (4, 3, "L1", lambda line: f"{line.value:.0f} port"), (6, 2, "q", lambda line: f"{line.value + (360 if line.value < 0 else -360):.0f}"),
        (6, 1, "aside", lambda line: f"{abs(line.value)} {'port' if line.value < 0 else 'starboard'}"),
        (21, 2, "Bf", lambda line: f"{line.text} Bf"), (23, 3, "rho_1", lambda line: f"{line.text} t/m³"),
        (24, 1, "rate", lambda line: f"{line.value} s/dan"), (24, 3, "east", lambda line: f"{line.value} M"),
        (20, 1, "B_C", lambda line: f"{line.value / 1000:.3f}"), (11, 2, "ts", lambda line: line.text.replace(":", ".")),
        (7, 2, "step", lambda line: f"-{line.value}"), (23, 3, "volume_1", lambda line: f"{line.value:,.0f}"),
        (23, 3, "volume_1", lambda line: f"{line.value:_.0f}".replace("_", " ")), (11, 2, "tx", lambda line: line.text.replace(":", "")),
    ],
)  # fmt: skip
def test_other_honest_ways_to_write_a_line(chapter, number, key, retype):
    typed = retype(Homework(chapter, "demo").solution(number)[key])
    assert marks(chapter, number, **{key: typed})[key].earned, typed


def test_a_gyro_error_may_be_named_east_or_west():
    error = Homework(6, "demo").solution(3)["error"].value
    name, other = "WE" if error < 0 else "EW"
    size = f"{abs(error):.1f}°".replace(".", ",")
    assert marks(6, 3, error=f"{size} {name}")["error"].verdict.value == "right"
    assert marks(6, 3, error=f"{size} {other}")["error"].verdict.value == "wrong"


def test_a_slip_that_lands_on_90_degrees_is_carried():
    """The turn begins rk tan(ΔK / 2) before the corner, and tan 45° is 1."""
    radius = Homework(6, "demo").solution(3)["rk"].text
    found = marks(6, 3, dK="90", lead=radius)
    assert (found["dK"].verdict.value, found["lead"].verdict.value) == ("wrong", "follows")


def test_an_unreadable_correction_is_shown_an_example_in_minutes():
    assert "like -7,0'" in marks(12, 1, rho="dva")["rho"].advice


def test_a_duration_may_be_a_bare_number_of_minutes():
    minutes = Homework(7, "demo").solution(1)["duration"].value / 60
    assert marks(7, 1, duration=f"{minutes:.0f}")["duration"].verdict.value == "right"
