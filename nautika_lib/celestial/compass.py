"""A true bearing from the sky, by the ABC tables or an amplitude, and the compass's error against it."""

import re
from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, plain
from nautika_lib.notation.units import AZIMUTH, LATITUDE, degrees, letter, lettered, number, worded
from nautika_lib.reduction.entries import circular, sign_of
from nautika_lib.reduction.exact import given_lines
from nautika_lib.spherical import arcsin, arctan2, cos, sin, tan
from nautika_lib.worksheet import Entry, Worked, Worksheet

_FACTOR = number(3, plus=True, like=-0.123)
_NORTH_OR_SOUTH = worded(degrees(plus=True), "N", "S")
# Seamen write E 7.5° S, where the first letter only says that the body is rising.
_AMPLITUDE = replace(
    _NORTH_OR_SOUTH, read=lambda text: _NORTH_OR_SOUTH.read(re.sub(r"(?i)^\s*[EW](?=.*[NS])", "", text))
)
EAST_OR_WEST = worded(degrees(plus=True), "E", "W")


def factor_a(s: Numbers, lat: Numbers) -> Numbers:
    return -tan(lat) * tan(90 - s)


def factor_b(s: Numbers, dec: Numbers) -> Numbers:
    return tan(dec) / sin(s)


def angle_from_pole(c: Numbers, lat: Numbers) -> Numbers:
    """cot Z = C cos φ"""
    return arctan2(1, c * cos(lat))


def amplitude_angle(lat: Numbers, dec: Numbers) -> Numbers:
    """sin A = sin δ / cos φ; nan for a body that never rises or never sets."""
    ratio = sin(dec) / cos(lat)
    return plain(np.where(np.abs(ratio) <= 1 + 1e-12, arcsin(ratio), np.nan))


@dataclass(frozen=True, repr=False)
class TrueBearing(Worked):
    azimuth: Numbers


def by_abc(lat: Numbers, dec: Numbers, lha: Numbers, *, sheet: Worksheet | None = None) -> TrueBearing:
    sheet = sheet or Worksheet("Azimuth by the ABC tables")
    lat, dec, lha = given_lines(sheet, lat, dec, lha)
    north, east, s = lat >= 0, lha > 180, abs(wrap_180(lha))
    if np.any(sin(s) < 1e-9) or np.any(np.abs(lat) == 90) or np.any(np.abs(dec) == 90):
        raise NautikaError(
            "A and B are infinite on the meridian and at a pole. On the meridian the body bears north or south."
        )
    s = sheet.line(
        "s_half",
        "s",
        s,
        lettered(degrees(), "", letter(east, "EW"), "12.3° W"),
        "hour angle from the meridian",
        "360° − s if s > 180°",
    )
    a = sheet.line(
        "A",
        "A",
        factor_a(s, abs(lat)),
        _FACTOR,
        "− unless over 90° from the meridian",
        "−tan φ / tan s",
        entry=Entry("40", (s, abs(lat))),
    )
    b = factor_b(s, dec * sign_of(north))
    b = sheet.line("B", "B", b, _FACTOR, "− if δ is contrary to φ", "tan δ / sin s", entry=Entry("40b", (s, abs(dec))))
    c = sheet.line("C", "C", a + b, _FACTOR, "sum of A and B", "A + B", result=True)
    unit = lettered(degrees(), letter(north, "NS"), letter(east, "EW"), "N 123.4° E")
    half = sheet.line("Z", "Z", angle_from_pole(c, lat), unit, "semicircular azimuth", "cot Z = C cos φ, or table 40c")
    azimuth = sheet.line(
        "omega", "ωp", circular(half, north, east), AZIMUTH, "true bearing", "from north through east", result=True
    )
    return TrueBearing(azimuth, worksheet=sheet)


def by_amplitude(lat: Numbers, dec: Numbers, *, rising: bool, sheet: Worksheet | None = None) -> TrueBearing:
    """The bearing of a body whose centre is on the true horizon."""
    sheet = sheet or Worksheet("Azimuth by amplitude")
    lat, dec = (
        sheet.given("lat", "φ", lat, LATITUDE, "latitude", (-90, 90)),
        sheet.given("dec", "δ", dec, LATITUDE, "declination", (-90, 90)),
    )
    angle = amplitude_angle(lat, dec)
    if np.any(np.isnan(angle)):
        raise NautikaError("In that latitude this body neither rises nor sets, so it has no amplitude.")
    unit, entry = _AMPLITUDE, Entry("41", (abs(lat), abs(dec)))
    angle = sheet.line("A", "A", angle, unit, "amplitude, + toward north", "sin A = sin δ / cos φ", entry=entry)
    azimuth, rule = (90 - angle, "090° − A, rising") if rising else ((270 + angle) % 360, "270° + A, setting")
    return TrueBearing(sheet.line("omega", "ωp", azimuth, AZIMUTH, "true bearing", rule, result=True), worksheet=sheet)


@dataclass(frozen=True, repr=False)
class CompassError(Worked):
    total: Numbers
    deviation: Numbers


def compass_error(
    true: Numbers, by_compass: Numbers, variation: Numbers | None = None, *, sheet: Worksheet | None = None
) -> CompassError:
    """East is positive: it is added to a compass's reading. A gyro has no `variation`."""
    sheet = sheet or Worksheet("The compass's error")
    if "omega" not in sheet:
        true = sheet.given("omega", "ωp", true, AZIMUTH, "true bearing", (0, 360))
    total = wrap_180(true - sheet.given("omega_k", "ωk", by_compass, AZIMUTH, "bearing by compass", (0, 360)))
    deviation = total = sheet.line("Ku", "Ku", total, EAST_OR_WEST, "total correction, + east", "ωp − ωk", result=True)
    if variation is not None:
        deviation = total - sheet.given("var", "var", variation, EAST_OR_WEST, "variation, + east", (-180, 180))
        deviation = sheet.line("dev", "ϑ", deviation, EAST_OR_WEST, "deviation, + east", "Ku − var", result=True)
    return CompassError(total, deviation, worksheet=sheet)
