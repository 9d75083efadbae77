from datetime import UTC, date, datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import nautika_lib as nt
from nautika_lib.almanac.bodies import body_name
from nautika_lib.notation import angles, times
from nautika_lib.notation.numbers import round_to


@pytest.mark.parametrize(
    "text",
    [
        "45°24,9'", "45º24.9′", "45˚ 24,9’", "45 24.9", "45°24'.9", "45° 24',9", "45°24´54˝", "45°24'54''", "45 24 54",
        "45:24:54", "45,415", "45.415°", "45°.415", " +45°24,9` ", "N 45°24,9'", "45°24,9'e", "45\u00a024,9", "+45°24,9' (N)",
    ],
)  # fmt: skip
def test_one_angle_in_every_spelling(text):
    assert nt.parse_angle(text) == pytest.approx(45.415)


@pytest.mark.parametrize(
    ("text", "degrees"),
    [("−0°30′", -0.5), ("0°30′ W", -0.5), ("- 0 30", -0.5), ("S0 30", -0.5), ("−38°52,5' (S)", -38.875), ("30°00,0' S", -30), ("-45'", -0.75)],
)  # fmt: skip
def test_sign_survives(text, degrees):
    assert nt.parse_angle(text) == pytest.approx(degrees)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("45°75'", "fewer than 60"), ("45°24'60\"", "fewer than 60"), ("-30° N", "sign and a name"), ("-30° S", "sign and a name"),
        ("+30° W", "sign and a name"), ("-30° (N)", "sign and a name"), ("N 30 S", "two names"), ("95 N", "up to 90"),
        ("181 E", "up to 180"), ("45.5°30'", "only the last"), ("", "Cannot read"), ("nan", "Cannot read"), ("1e3", "Cannot read"),
        ("45.24.9", "Cannot read"), ("24'45°", "Cannot read"), ("1 2 3 4", "Cannot read"), ("45°54\"", "Cannot read"),
    ],
)  # fmt: skip
def test_bad_angle_is_refused_with_the_reason(text, reason):
    with pytest.raises(ValueError, match=reason):
        nt.parse_angle(text)


def test_a_longitude_is_not_taken_for_a_latitude():
    with pytest.raises(ValueError, match="named N or S"):
        nt.reduce_sight("30 W", 10, 10)


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        ((45.415,), "45°24.9′"), ((44 + 59.96 / 60,), "45°00.0′"), ((-0.0001,), "0°00.0′"), ((-0.5,), "−0°30.0′"),
        ((-1.25,), "−1°15.0′"), ((-0.5, "EW"), "0°30.0′ W"), ((-0.0001, "NS"), "0°00.0′ N"), ((10 + 0.25 / 60,), "10°00.3′"),
    ],
)  # fmt: skip
def test_format_angle(arguments, text):
    assert nt.format_angle(*arguments) == text


def test_circular_values_never_print_as_a_full_turn():
    assert nt.format_angle(359.9999, circular=True) == "0°00.0′"
    assert angles.format_azimuth(359.96) == "000.0°"
    assert times.format_clock(86399.6) == "00h 00m 00s"
    assert times.format_interval(59.6) == "1m 00s"
    assert times.format_time(datetime(2014, 6, 14, 23, 59, 59, 600000)) == "15 June 2014 00h 00m 00s"


@given(st.floats(-180, 180), st.sampled_from(["", "EW"]))
def test_what_is_written_reads_back(angle, names):
    assert nt.parse_angle(nt.format_angle(angle, names)) == pytest.approx(angle, abs=0.05001 / 60)


@given(st.text("0123456789 .,:°'\"-+NSEWhms()/T", max_size=22))
def test_no_text_gives_anything_but_a_value_or_our_error(text):
    for read in (nt.parse_angle, nt.parse_time, angles.parse_arcmin, times.parse_clock):
        try:
            assert read(text) is not None
        except nt.NautikaError as error:
            assert str(error)


def test_halves_round_away_from_zero():
    assert round_to(np.array([0.25, 0.35, -0.25, 2.675]), 0.1).tolist() == [0.3, 0.4, -0.3, 2.7]


@pytest.mark.parametrize(
    "text",
    [
        "2014-06-14 23:57:00", "2014-06-14T23:57", "14.6.2014. 23h 57m 00s", "14. 06. 2014 23:57:00 UT", "14/06/2014 23 57 00",
        "6/14/2014 11:57:00 PM", "14. lipnja 2014. 23h57m", "14 Jun 2014, 23:57:00", "June 14, 2014 23ʰ57ᵐ00ˢ", "2014/06/14 23:57:00,0",
    ],
)  # fmt: skip
def test_one_moment_in_every_spelling(text):
    assert nt.parse_time(text) == datetime(2014, 6, 14, 23, 57)


def test_dotted_dates_have_the_day_first_and_zones_are_kept():
    assert times.parse_date("3.4.2014.") == date(2014, 4, 3)
    assert nt.parse_time("2014-06-14 18:30:00-06:00") == datetime(2014, 6, 15, 0, 30, tzinfo=UTC)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("03/04/14", "ambiguous"), ("03/04/2014", "either number"), ("14.6.14.", "four digits"), ("31.6.2014.", "no date"),
        ("2014-06-14 24:00:00", "time of day"), ("2014-06-14 23:60:00", "fewer than 60"), ("23:57:00", "date and time"),
    ],
)  # fmt: skip
def test_bad_time_is_refused_with_the_reason(text, reason):
    with pytest.raises(ValueError, match=reason):
        nt.parse_time(text)


def test_an_interval_keeps_the_sign_of_its_zero_minutes():
    assert times.parse_interval("− 0m 10s") == -10


@pytest.mark.parametrize(
    ("text", "name"),
    [("SUNCE", "Sun"), ("mjesec", "Moon"), ("Venera", "Venus"), ("sjevernjaca", "Polaris"), ("Proljetna točka", "Aries"),
     ("Al Na'ir", "Alnair"), ("Rigil Kent.", "Rigil Kentaurus"), ("DENEbola", "Denebola")],
)  # fmt: skip
def test_body_names(text, name):
    assert body_name(text) == name


def test_unknown_star_is_answered_with_the_nearest():
    with pytest.raises(ValueError, match="Did you mean Denebola"):
        nt.place("Denebolla", "2014-06-14")
