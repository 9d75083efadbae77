"""Angles, measures and times as navigators write them. Each text gives its right value or a NautikaError."""

import math
from datetime import UTC, date, datetime, time, timedelta

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nautika_lib as nt
from nautika_lib.almanac.timekeeping import as_chronometer_correction, rate_chronometer, universal_time
from nautika_lib.notation import angles, times, units
from nautika_lib.notation.date_reading import date_spellings
from nautika_lib.notation.numbers import TwoReadings, as_numbers, parse_number, within

seeded = settings(derandomize=True, max_examples=150, deadline=None, database=None)


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("29°56'8", 29 + 56.8 / 60), ("29°56'825 S", -29 - 56.825 / 60), ("29°56'08", 29 + 56 / 60 + 8 / 3600),
        ("0130.0E", 1.5), ("00130.0 W", -1.5), ("130.0E", 130), ("4524.9N", 45.415), ("045.0N", 45), ("45-24.9N", 45.415),
        ("090-00.0W", -90), ("-45-24-54", -45.415), ("066° T", 66), ("066T", 66), ("66.5 true", 66.5), ("45N24.9", 45.415),
        ("45 deg 24.9 min south", -45.415), ("45d24m54s", 45.415), ("45d 24.9m S", -45.415), ("45o24,9'", 45.415),
        ("45 stupnjeva 24,9 minuta južno", -45.415), ("45°24,9' sjeverno", 45.415), ("45 24.9 west", -45.415),
    ],
)  # fmt: skip
def test_an_angle(text, degrees):
    assert nt.parse_angle(text) == pytest.approx(degrees)


@pytest.mark.parametrize(
    ("text", "degrees"),
    [("N 52,5 E", 52.5), ("S52.5E", 127.5), ("s 52°30' w", 232.5), ("N 52.5° W", 307.5), ("52.5 NW", 307.5), ("SSW", 202.5),
     ("north 52.5 east", 52.5), ("N 0 W", 0), ("066° (T)", 66)],
)  # fmt: skip
def test_a_direction(text, degrees):
    assert angles.as_direction(text, "course") == pytest.approx(degrees)


@pytest.mark.parametrize(
    ("text", "arcmin"),
    [("0 01.5", 1.5), ("-0 01.5", -1.5), ("0 01 30", 1.5), ("1'5", 1.5), ("1 30", 1.5), ("1.5 min", 1.5), ("90\"", 1.5),
     ("1.5' on the arc", -1.5), ("1,5 off the arc", 1.5), ("on 1.5", -1.5), ("1.5' off", 1.5), ("0 00", 0)],
)  # fmt: skip
def test_an_index_correction(text, arcmin):
    assert angles.parse_arcmin(text) == units.CORRECTION.read(text) == pytest.approx(arcmin)


@pytest.mark.parametrize(
    ("unit", "text", "value"),
    [
        (units.METRES, "58 ft", 17.6784), (units.METRES, "58'", 17.6784), (units.METRES, "58 stopa", 17.6784),
        (units.METRES, "16 metara", 16), (units.METRES, "16 M", 16), (units.METRES, "80 cm", 0.8),
        (units.CELSIUS, "50 F", 10), (units.CELSIUS, "-40°F", -40), (units.CELSIUS, "212 deg F", 100), (units.CELSIUS, "10 ℃", 10),
        (units.HECTOPASCALS, "29.92 inHg", 1013.21), (units.HECTOPASCALS, "760 mm Hg", 1013.25), (units.HECTOPASCALS, "1 013,2 mb", 1013.2),
        (units.KNOTS, "5,7 cv", 5.7), (units.KNOTS, "5,7 čvorova", 5.7), (units.KNOTS, "18.52 km/h", 10), (units.KNOTS, "3 M/h", 3),
        (units.MILES, "2.969,5", 2969.5), (units.MILES, "2,969.5 nm", 2969.5), (units.MILES, "25 kab", 2.5), (units.MILES, "0.558", 0.558),
    ],
)  # fmt: skip
def test_a_measure(unit, text, value):
    assert unit.read(text) == within(text, -100, 5000, "value", unit.label) == pytest.approx(value, abs=0.005)


@pytest.mark.parametrize(
    ("text", "seconds"),
    [("-0:04", -4), ("+2:51", 171), ("2m 51s slow", 171), ("2m 51s fast", -171), ("slow 2:51", 171), ("4 s žuri", -4),
     ("kasni 2 min 51 sek", 171), ("-0:04.5", -4.5), ("-00:00:04", -4), ("4", 4), (timedelta(seconds=-4), -4)],
)  # fmt: skip
def test_a_chronometer_correction(text, seconds):
    assert as_chronometer_correction(text) == seconds


@pytest.mark.parametrize(
    "text",
    ["12-08-04", "120804", "12.08.04", "120804Z", "12:08:04 UT", "12h 08' 04''", "12:08:04 p.m.", time(12, 8, 4)],
)
def test_a_clock(text):
    assert times.parse_clock(text) == 12 * 3600 + 8 * 60 + 4


@pytest.mark.parametrize(
    "text",
    [
        "14. lipnja 2014. u 23:57:00", "14. lipnja 2014. godine u 23.57", "14. VI. 2014. 23:57 h", "2014 June 14 23-57-00",
        "2014 Jun 14, 2357", "Saturday, 14th June 2014 at 11:57 pm", "23:57:00 14.6.2014.", "20140614T235700",
        datetime(2014, 6, 14, 23, 57), np.datetime64("2014-06-14T23:57"),
    ],
)  # fmt: skip
def test_a_moment(text):
    assert nt.parse_time(text) == datetime(2014, 6, 14, 23, 57)


@pytest.mark.parametrize(
    "text",
    [
        "2014-06-14 2357Z",
        "2357Z 14 June 2014",
        "2014-06-15 01:57 UTC+2",
        "2014-06-14 17:57-06",
        "2014-06-14 17-57-00-0600",
    ],
)
def test_a_moment_with_its_zone(text):
    assert nt.parse_time(text) == datetime(2014, 6, 14, 23, 57, tzinfo=UTC)


def test_the_almanacs_order_of_a_date():
    assert nt.parse_time("2016 April 21") == nt.parse_time(date(2016, 4, 21)) == datetime(2016, 4, 21)


@pytest.mark.parametrize("clock", ["23-57-00", "235700Z", "23.57.00", "23h 57m 00"])
def test_seconds_are_found_in_any_spelling(clock):
    assert nt.parse_time(f"2014-06-14 {clock}", to_the_second=True).minute == 57


@pytest.mark.parametrize(
    ("read", "text", "first", "second"),
    [
        (nt.parse_angle, "66°5", 66 + 5 / 60, 66.5),
        (nt.parse_angle, "0130.0", 1.5, 130), (angles.parse_arcmin, "0 30", 0.5, 30), (angles.parse_arcmin, "1 01.5", 1.025, 61.5),
        (times.parse_clock, "17.15 h", 62100, 61740), (units.MILES.read, "926 m", 926, 0.5), (units.number(1, " min").read, "2:30", 2.5, 150),
    ],
)  # fmt: skip
def test_two_honest_readings_are_refused_with_both(read, text, first, second):
    with pytest.raises(TwoReadings) as refusal:
        read(text)
    assert [read(spelling) for spelling in refusal.value.spellings] == pytest.approx([first, second])
    assert all(spelling in str(refusal.value) for spelling in refusal.value.spellings)


@pytest.mark.parametrize("text", ["12.345", "12,345"])
def test_a_single_mark_is_the_decimal_one_as_programs_rely_on(text):
    assert nt.sail((0, 0), 0, text).lat == nt.sail((0, 0), 0, 12.345).lat


def test_limits_may_leave_only_one_reading():
    assert within("1.013", 800, 1100, "pressure", "hPa") == 1013
    assert within("3.048", 0, 500, "height of eye", "m") == 3.048
    with pytest.raises(TwoReadings):
        within("50 m", 0, 100, "distance", "M")


@pytest.mark.parametrize(
    ("read", "text", "reason"),
    [
        (times.parse_date, "03/04/2014", "3 April or 4 March"), (times.parse_date, "Friday 14 June 2014", "day of the week"),
        (units.METRES.read, "16 kn", "number of m"), (units.KNOTS.read, "5 M", "number of kn"), (parse_number, "1,2,3", "Cannot read"),
        (parse_number, "9" * 400, "too long"), (units.number(1, " °C", plus=True).read, "4 F", "Celsius"),
        (angles.parse_direction, "066° M", "magnetic"), (angles.parse_direction, "N 190 E", "up to 180"),
        (angles.parse_direction, "45 E", "no letter"), (angles.as_latitude, "45° T", "Cannot read"), (nt.parse_angle, "4575.0N", "fewer than 60"),
        (angles.parse_arcmin, "+1.5 on the arc", "disagree"), (as_chronometer_correction, "-4s slow", "disagree"),
        (units.NORTHING.read, "N 3 S", "two names"), (nt.parse_time, "2014-06-14 23:57 LT", "Cannot read"), (nt.parse_time, None, "Cannot read"),
        (nt.parse_time, time(23, 57), "Cannot read"), (times.parse_clock, 1200, "Cannot read"), (times.parse_clock, "57:00.0", "Cannot read"),
        (lambda text: nt.parse_time(text, to_the_second=True), "2014-06-14 2357Z", "no seconds"),
        (lambda value: as_numbers(value, "height"), np.timedelta64(4, "s"), "must be a number"),
        (nt.format_angle, None, "must be a number"), (nt.format_angle, math.nan, "finite"),
        (lambda signal: rate_chronometer(signal, signal, "2014-06-14"), "2014-06-14", "a moment and a correction"),
    ],
)  # fmt: skip
def test_a_refusal_names_its_cause(read, text, reason):
    with pytest.raises(nt.NautikaError, match=reason):
        read(text)


def test_many_angles_are_written_at_once():
    assert nt.format_angle(np.array([[45.415], [-0.5]]), "NS").tolist() == [["45°24.9′ N"], ["0°30.0′ S"]]
    assert list(nt.format_angle([1.5, "2 30"])) == ["1°30.0′", "2°30.0′"]


@pytest.mark.parametrize(
    ("zone_time", "lon", "chronometer", "ut"),
    [
        ("2025-07-16 19:00:00+12:00", "178 E", "07:00:00", datetime(2025, 7, 16, 7)),
        ("2025-07-16 19:00:00", "178 E", time(7), datetime(2025, 7, 16, 7)),
        # Samoa keeps +13 h in west longitude, and India keeps half an hour.
        ("2025-07-16 08:00+13:00", "172 W", "07-00-00", datetime(2025, 7, 15, 19)),
        ("2025-07-16 05:00+05:30", "73 E", "11:30:00", datetime(2025, 7, 15, 23, 30)),
        (datetime(2025, 7, 16, 7, tzinfo=UTC), "178 E", "07:00:00", datetime(2025, 7, 16, 7)),
    ],
)
def test_a_zone_time_may_give_its_own_zone(zone_time, lon, chronometer, ut):
    assert universal_time(zone_time, lon, chronometer).time == ut


ANGLE_FORMS = (
    "{d}°{m:02}.{t}' {name}", "{name} {d} {m},{t}", "{d:03}-{m:02}.{t}{name}", "{d:03}{m:02}.{t}{name}", "{d}°{m:02}'{t} {name}",
    "{d}º {m}′,{t} {name}", "{sign}{d}:{m:02}:{s:02}", "{sign}{d}° {m}' {s}\"", "{sign}{d}d{m}m{s}s", "{d} deg {m}.{t} min {word}",
)  # fmt: skip
CLOCK_FORMS = (
    "{h}:{m:02}:{s:02}", "{h:02}-{m:02}-{s:02}", "{h:02}{m:02}{s:02}", "{h}h {m}m {s}s", "{h} {m} {s}", "{h}.{m:02}.{s:02}",
    "{h} sati {m} minuta i {s} sekundi",
)  # fmt: skip


@seeded
@given(st.integers(0, 179), st.integers(0, 59), st.integers(0, 9), st.booleans())
def test_any_longitude_in_any_form(degrees, minutes, tenths, west):
    sign, name, word = ("-", "W", "zapadno") if west else ("+", "E", "east")
    value = float(f"{sign}1") * (degrees + (minutes + tenths / 10) / 60)
    for form in ANGLE_FORMS:
        text = form.format(d=degrees, m=minutes, t=tenths, s=6 * tenths, sign=sign, name=name, word=word)
        assert angles.as_longitude(text) == pytest.approx(value), text


@seeded
@given(st.datetimes(datetime(1900, 1, 1), datetime(2050, 12, 31)), st.sampled_from(CLOCK_FORMS))
def test_any_moment_in_any_form(moment, form):
    clock = form.format(h=moment.hour, m=moment.minute, s=moment.second)
    for day in date_spellings(moment.date()):
        month_is_in_doubt = moment.day <= 12 and moment.day != moment.month and day[-5] in "/-"
        if month_is_in_doubt:
            with pytest.raises(nt.NautikaError, match="ambiguous"):
                nt.parse_time(f"{day} {clock}")
        else:
            assert nt.parse_time(f"{day} {clock}") == moment.replace(microsecond=0), (day, clock)


PIECES = (
    *"0123456789 .,:°'\"-+/()NSEWTZMhmsdu²٣−\n", "00", "59", "60", "360", "9" * 45, "2014-06-14 ", "9999-12-31 ", " June ", "deg",
    "min", " ft", " F", "slow", " on the arc", "UTC", " pm", "north", "/dan",
)  # fmt: skip
READERS = (
    nt.parse_angle, nt.parse_time, angles.as_hour_angle, times.parse_interval,
    *(unit.read for unit in vars(units).values() if isinstance(unit, units.Unit)),
)  # fmt: skip


@settings(seeded, max_examples=400)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=12))
def test_any_text_gives_a_finite_value_or_our_error(text):
    for read in READERS:
        try:
            value = read(text)
        except nt.NautikaError as error:
            assert str(error)
        else:
            assert isinstance(value, date) or math.isfinite(value)


@seeded
@given(st.floats(-400, 400))
def test_a_value_splits_into_the_numbers_that_it_is_written_with(value):
    for unit, size in (
        (units.ANGLE, value),
        (units.LONGITUDE, value),
        (units.HOUR_ANGLE, value),
        (units.CLOCK, 500 * value),
    ):
        fields = unit.split(size)
        text = unit.write(size)
        numbers = "".join(each if each in "0123456789." else " " for each in text).split()
        assert fields.numbers == pytest.approx([float(number) for number in numbers])
        assert fields.negative == ("−" in text or "W" in text) or fields.numbers == (180, 0)


def test_a_twelve_hour_clock_ends_before_thirteen():
    assert times.parse_clock("12:59 PM") == 12 * 3600 + 59 * 60
    with pytest.raises(nt.NautikaError):
        times.parse_clock("13:00 PM")
