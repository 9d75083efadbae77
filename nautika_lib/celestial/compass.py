"""A true bearing from the sky, by the ABC tables or an amplitude, and the compass's error against it."""

import re
from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, NumbersOrText, as_numbers, plain
from nautika_lib.notation.units import AZIMUTH, LATITUDE, degrees, letter, lettered, number, worded
from nautika_lib.reduction.entries import circular, sign_of
from nautika_lib.reduction.exact import given_lines
from nautika_lib.spherical import arcsin, arctan2, cos, sin, tan
from nautika_lib.worksheet import Entry, Worked, Worksheet

_FACTOR = number(3, plus=True, like=-0.123)
_NORTH_OR_SOUTH = worded(degrees(plus=True), "N", "S")
EAST_OR_WEST = replace(worded(degrees(plus=True), "E", "W"), example="+5.6°")
_ON_THE_MERIDIAN = 6e-8
"""An hour angle within so many degrees of 0° or 180°."""


def _read_amplitude(text: str) -> float:
    # Seamen write E 7.5° S, where the first letter only says that the body is rising.
    without_side = re.sub(r"(?i)^\s*[EW](?=.*[NS])", "", text)
    return _NORTH_OR_SOUTH.read(without_side)


_AMPLITUDE = replace(_NORTH_OR_SOUTH, read=_read_amplitude)


def factor_a(s: Numbers, lat: Numbers) -> Numbers:
    """A = −tan φ / tan s, as chapter 16 derives it for table 40."""
    return -tan(lat) / tan(s)


def factor_b(s: Numbers, dec: Numbers) -> Numbers:
    """B = tan δ / sin s, as chapter 16 derives it for table 40."""
    return tan(dec) / sin(s)


def angle_from_pole(c: Numbers, lat: Numbers) -> Numbers:
    """Z from cot Z = C cos φ, as chapter 16 derives it for table 40."""
    cotangent = c * cos(lat)
    return arctan2(1, cotangent)


def amplitude_angle(lat: Numbers, dec: Numbers) -> Numbers:
    """A from sin A = sin δ / cos φ, as chapter 16 derives it for table 41; nan if the body never rises or never sets."""
    sine = sin(dec) / cos(lat)
    reaches_horizon = np.abs(sine) <= 1 + 1e-12
    return plain(np.where(reaches_horizon, arcsin(sine), np.nan))


@dataclass(frozen=True, repr=False)
class TrueBearing(Worked):
    azimuth: Numbers


def by_abc(
    lat: NumbersOrText, dec: NumbersOrText, lha: NumbersOrText, *, sheet: Worksheet | None = None
) -> TrueBearing:
    """The bearing of any body, by chapter 16. Everything is counted from the pole that is above the horizon."""
    sheet = sheet or Worksheet("Azimuth by the ABC tables")
    phi, delta, hour_angle = given_lines(sheet, lat, dec, lha)
    return TrueBearing(abc_lines(sheet, phi, delta, hour_angle), worksheet=sheet)


def abc_lines(sheet: Worksheet, phi: Numbers, delta: Numbers, hour_angle: Numbers) -> Numbers:
    """The lines of `by_abc`, for a sheet that has the latitude, the declination and the hour angle already."""
    north = phi >= 0
    east = hour_angle > 180
    side = letter(east, "EW")

    from_meridian = np.abs(wrap_180(hour_angle))
    _check_finite(phi, delta, from_meridian)
    unit = lettered(degrees(), "", side, "12.3° W")
    s = sheet.line("s_half", "s", from_meridian, unit, "hour angle from the meridian", "360° − s if s > 180°")

    a = factor_a(s, np.abs(phi))
    rule = "−tan φ / tan s: minus if s is under 90°"
    a = sheet.line("A", "A", a, _FACTOR, "factor for the latitude", rule, entry=Entry("40", (s, np.abs(phi))))

    dec_toward_pole = delta * sign_of(north)
    b = factor_b(s, dec_toward_pole)
    rule = "tan δ / sin s: minus if δ is contrary to φ"
    b = sheet.line("B", "B", b, _FACTOR, "factor for the declination", rule, entry=Entry("40b", (s, np.abs(delta))))

    c = sheet.line("C", "C", a + b, _FACTOR, "sum of A and B", "A + B", result=True)

    z = angle_from_pole(c, phi)
    unit = lettered(degrees(), letter(north, "NS"), side, "N 123.4° E")
    z = sheet.line("Z", "Z", z, unit, "semicircular azimuth", "cot Z = C cos φ, or table 40c")

    azimuth = circular(z, north, east)
    return sheet.line("omega", "ωp", azimuth, AZIMUTH, "true bearing", "from north through east", result=True)


def _check_finite(lat: Numbers, dec: Numbers, s: Numbers) -> None:
    off_meridian = np.minimum(s, 180 - s)
    at_a_pole = np.any(np.abs(lat) == 90) or np.any(np.abs(dec) == 90)
    if at_a_pole or np.any(off_meridian < _ON_THE_MERIDIAN):
        raise NautikaError(
            "A and B are infinite on the meridian and at a pole. On the meridian the body bears north or south."
        )


def by_amplitude(
    lat: NumbersOrText, dec: NumbersOrText, *, rising: bool, sheet: Worksheet | None = None
) -> TrueBearing:
    """The bearing of a body whose centre is on the true horizon, by chapter 16."""
    sheet = sheet or Worksheet("Azimuth by amplitude")
    phi = sheet.given("lat", "φ", lat, LATITUDE, "latitude", (-90, 90))
    delta = sheet.given("dec", "δ", dec, LATITUDE, "declination", (-90, 90))

    amplitude = amplitude_angle(phi, delta)
    if np.any(np.isnan(amplitude)):
        raise NautikaError("In that latitude this body neither rises nor sets, so it has no amplitude.")
    entry = Entry("41", (np.abs(phi), np.abs(delta)))
    rule = "sin A = sin δ / cos φ"
    amplitude = sheet.line("A", "A", amplitude, _AMPLITUDE, "amplitude, + toward north", rule, entry=entry)

    if rising:
        azimuth = 90 - amplitude
        rule = "090° − A, rising"
    else:
        azimuth = (270 + amplitude) % 360
        rule = "270° + A, setting"
    azimuth = sheet.line("omega", "ωp", azimuth, AZIMUTH, "true bearing", rule, result=True)
    return TrueBearing(azimuth, worksheet=sheet)


@dataclass(frozen=True, repr=False)
class CompassError(Worked):
    total: Numbers
    deviation: Numbers


def compass_error(
    true: NumbersOrText,
    by_compass: NumbersOrText,
    variation: NumbersOrText | None = None,
    *,
    sheet: Worksheet | None = None,
) -> CompassError:
    """Ku = ωp − ωk and ϑ = Ku − var, by chapter 16.

    East is positive: it is added to a compass's reading. A gyro has no `variation`.
    """
    sheet = sheet or Worksheet("The compass's error")
    if "omega" in sheet:
        true_bearing = as_numbers(true, "true bearing", AZIMUTH.read)
    else:
        true_bearing = sheet.given("omega", "ωp", true, AZIMUTH, "true bearing", (0, 360))
    compass_bearing = sheet.given("omega_k", "ωk", by_compass, AZIMUTH, "bearing by compass", (0, 360))

    total = wrap_180(true_bearing - compass_bearing)
    total = sheet.line("Ku", "Ku", total, EAST_OR_WEST, "total correction, + east", "ωp − ωk", result=True)
    if variation is None:
        return CompassError(total, total, worksheet=sheet)

    var = sheet.given("var", "var", variation, EAST_OR_WEST, "variation, + east", (-180, 180))
    deviation = sheet.line("dev", "ϑ", total - var, EAST_OR_WEST, "deviation, + east", "Ku − var", result=True)
    return CompassError(total, deviation, worksheet=sheet)
