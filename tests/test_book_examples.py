"""Nautičke tablice: its sample pages of tables 1, 4, 57 and 58, and its worked examples for tables 1 to 12."""

import numpy as np
import pytest

import nautika_lib as nt
from nautika_lib.terrestrial.bearings import distance_off
from nautika_lib.terrestrial.horizon import by_vertical_angle, charted_light, rising_distance
from nautika_lib.terrestrial.measures import run_by_table


def texts(worked, *keys):
    return [worked.worksheet[key].text for key in keys]


def columns(rows):
    return np.array([[float(text) for text in list(row.values())[:3]] for row in rows]).T


@pytest.mark.parametrize(
    ("number", "name"), [(1, "table01_distance_run"), (4, "table04_departure"), (57, "table57_echo_sounder")]
)
def test_pages_to_the_last_digit(printed, number, name):
    *arguments, expected = columns(printed(name))
    differing = np.abs(nt.table(number).printed(*arguments)[0] - expected) > 1e-9
    # 2 / cos 9° is 2.02493, which the book rounds up.
    assert np.transpose(arguments)[differing].tolist() == ([[9, 2]] if number == 4 else [])


def test_table_58_to_three_units_of_its_sixth_decimal(printed):
    *arguments, expected = columns(printed("table58_density"))
    assert nt.table(58).value(*arguments) == pytest.approx(expected, abs=3e-6)


def test_table_1():
    assert run_by_table(36.7, 41.4).distance_nm == pytest.approx(25.316, abs=0.005)


def test_table_3_first_example():
    end = nt.sail(("38°52,5' S", "40°02,0' W"), 101, 158.5, method="mid-latitude")
    assert nt.format_angle(end.lat, "NS") == "39°22.7′ S"
    # The book has 36°41.6′, after miscopying its departure and taking the middle latitude as 39°.
    assert nt.format_angle(end.lon, "EW") == "36°41.4′ W"


def test_table_3_second_example():
    line = nt.rhumb_line(("28°30,5' N", "132°27,5' W"), ("28°15,0' N", "132°38,9' W"), method="mid-latitude")
    assert round(line.course) == 213
    assert line.distance_nm == pytest.approx(18.4, abs=0.1)


def test_table_4():
    assert nt.table(4).value("45°40'", 341.5) == pytest.approx(488.6, abs=0.1)
    assert nt.table(4).value("51°40'", 100) == pytest.approx(161.2, abs=0.05)
    assert round(100 * 482.0 / nt.table(4).value("51°40'", 100)) == 299


def test_table_5():
    assert nt.table(5).value("41°17,0'") == pytest.approx(2709.0, abs=0.05)
    assert nt.table(5).value("42°40,6'") == pytest.approx(2821.0, abs=0.1)


def test_table_7():
    # The book interpolates by eye; the formula gives −11.3′.
    assert nt.table(7).value("42°15'", "4°30'") == pytest.approx(-11.5, abs=0.25)


def test_tables_8_to_10():
    found = distance_off(32, 62, 5.0)
    assert texts(found, "K1", "K2") == ["1.06", "0.94"]
    assert (round(found.distance_nm, 1), round(found.abeam_nm, 1)) == (5.3, 4.7)
    assert nt.table(9).look_up(9.3, 75, 35).value == pytest.approx(8.3)
    assert nt.table(10).value(8.3, 55) == pytest.approx(6.84, abs=0.05)


def test_table_11():
    assert texts(rising_distance(15, 56), "d_eye", "d_top", "d") == ["8.06 M", "15.57 M", "23.6 M"]
    assert charted_light(10, 16).distance_nm == pytest.approx(17.9, abs=0.05)


def test_table_12():
    assert nt.table(12).printed(17, np.array([100, 40, 8]))[0] == pytest.approx([10.92, 4.37, 0.87])
    assert by_vertical_angle(179.8, 156, 8, -1.5).distance_nm == pytest.approx(1.6, abs=0.05)
    # The book's 4.97 M does not follow from its own formula, 1.86 × 88 / 32.4.
    assert by_vertical_angle(39.6, 98, 10, -1.5).distance_nm == pytest.approx(5.05, abs=0.02)
