"""From the sextant's reading to the true altitude, in the order and with the symbols of chapter 12."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.almanac.bodies import STARS
from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.timescale import Moments
from nautika_lib.celestial import corrections
from nautika_lib.celestial.corrections import LOWEST_ALTITUDE, STANDARD_PRESSURE_HPA, STANDARD_TEMPERATURE_C
from nautika_lib.celestial.observation import HAS_LIMBS as HAS_LIMBS
from nautika_lib.celestial.observation import Horizon, as_horizon, as_shore_distance, body_and_limb
from nautika_lib.celestial.observation import as_eye_height as as_eye_height
from nautika_lib.celestial.observation import as_instrument_correction as as_instrument_correction
from nautika_lib.celestial.observation import as_limb as as_limb
from nautika_lib.celestial.observation import as_pressure as as_pressure
from nautika_lib.celestial.observation import as_sextant_altitude as as_sextant_altitude
from nautika_lib.celestial.observation import as_temperature as as_temperature
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import format_angle
from nautika_lib.notation.numbers import Numbers, NumbersOrText, plain
from nautika_lib.notation.units import ANGLE, ARCMIN, CORRECTION, METRES, MILES, number
from nautika_lib.worksheet import Entry, Worked, Worksheet

_TOWARD_CENTRE = {"lower": 1, "upper": -1}
_WHOLE_CELSIUS = number(0, " °C")
_WHOLE_HECTOPASCALS = number(0, " hPa")


@dataclass(frozen=True, repr=False)
class TrueAltitude(Worked):
    altitude: Numbers


def true_altitude(
    altitude: NumbersOrText,
    body: str | None = None,
    time: Moments | None = None,
    eye_m: NumbersOrText | None = None,
    index_arcmin: NumbersOrText = 0.0,
    limb: str | None = None,
    temperature_c: NumbersOrText = STANDARD_TEMPERATURE_C,
    pressure_hpa: NumbersOrText = STANDARD_PRESSURE_HPA,
    *,
    eccentricity_arcmin: NumbersOrText = 0.0,
    shore_nm: NumbersOrText | None = None,
    bubble: bool = False,
    horizon: str | None = None,
    sheet: Worksheet | None = None,
) -> TrueAltitude:
    """The altitude of the body's centre as seen from the centre of the Earth, without air.

    A star needs neither its name nor the time. The Sun and Moon need a `limb`, which may be in the name ("Sun LL").
    The `horizon` is "sea", "shore", "artificial" or "bubble". `shore_nm` is the distance of the shore's waterline.
    With an artificial horizon, `altitude` is the whole reading: twice the altitude.
    """
    measured_from = _horizon_of(horizon, shore_nm is not None, bubble)
    name = None
    if body is not None:
        name, limb = body_and_limb(body, limb)
    limb = _limb_of(name, limb, measured_from)
    reading = as_sextant_altitude(altitude, measured_from)
    index = as_instrument_correction(index_arcmin)
    eccentricity = as_instrument_correction(eccentricity_arcmin)
    measured = reading + (index + eccentricity) / 60

    sheet = sheet or Worksheet(f"True altitude of {name or 'a star'}")
    vi = _measured_lines(sheet, reading, index, eccentricity)
    # The range is checked on what was given, not on the lines: a student's slip in a line must not stop the working.
    if measured_from is Horizon.BUBBLE:
        _check_apparent(measured)
        apparent = vi
    elif measured_from is Horizon.ARTIFICIAL:
        _check_apparent(measured / 2)
        apparent = sheet.line("Va", "Va", vi / 2, ANGLE, "apparent altitude", "Vi / 2, with no dip", result=True)
    else:
        dip = _dip(eye_m, shore_nm)
        _check_apparent(measured - dip.arcmin / 60)
        apparent = _dip_lines(sheet, vi, dip)

    refraction = _refraction_lines(sheet, apparent, as_temperature(temperature_c), as_pressure(pressure_hpa))
    corrected = apparent + refraction / 60
    if name and name not in STARS:
        corrected = _disc_lines(sheet, corrected, name, time, limb)
    start = "Vi" if measured_from is Horizon.BUBBLE else "Va"
    vp = sheet.line(
        "Vp", "Vp", corrected, ANGLE, "true altitude", f"{start} with the corrections below it", result=True
    )
    return TrueAltitude(vp, worksheet=sheet)


def _horizon_of(horizon: str | None, has_shore: bool, bubble: bool) -> Horizon:
    if horizon is not None:
        chosen = as_horizon(horizon)
    elif bubble:
        chosen = Horizon.BUBBLE
    elif has_shore:
        chosen = Horizon.SHORE
    else:
        chosen = Horizon.SEA

    if bubble and chosen is not Horizon.BUBBLE:
        raise NautikaError(f"A bubble sextant uses no horizon, so leave out horizon={horizon!r}.")
    if has_shore and chosen is Horizon.BUBBLE:
        raise NautikaError("A bubble sextant uses no horizon, so it cannot have a shore: leave out shore_nm.")
    if has_shore and chosen is not Horizon.SHORE:
        raise NautikaError(f"The horizon is given as {chosen}, so it cannot have a shore: leave out shore_nm.")
    if chosen is Horizon.SHORE and not has_shore:
        raise NautikaError("A shore horizon needs the distance of the shore in miles, like shore_nm=2.")
    return chosen


def _limb_of(name: str | None, limb: str | None, horizon: Horizon) -> str:
    if name == "Aries":
        raise NautikaError("Aries is a point with nothing to see in it. Name a star, a planet, the Sun or the Moon.")
    if limb is None and name in HAS_LIMBS and horizon is not Horizon.BUBBLE:
        raise NautikaError(f"Which limb of the {name} was on the horizon? Give limb='lower', 'upper' or 'centre'.")
    chosen = "centre" if limb is None else as_limb(limb)
    if chosen != "centre" and name not in HAS_LIMBS:
        raise NautikaError(f"Only the Sun and Moon are observed by a limb. Leave it out for {name or 'a star'}.")
    return chosen


def _check_apparent(apparent: Numbers) -> None:
    # Less than the last printed digit does not count as outside.
    margin = ANGLE.step / 2
    outside = (apparent < LOWEST_ALTITUDE - margin) | (apparent > 90 + margin)
    if np.any(outside):
        first = float(np.extract(outside, apparent)[0])
        raise NautikaError(f"The apparent altitude comes to {format_angle(first)}, and it must be from −1° to 90°.")


def _measured_lines(sheet: Worksheet, reading: Numbers, index: Numbers, eccentricity: Numbers) -> Numbers:
    vo = sheet.line("Vo", "Vo", reading, ANGLE, "sextant reading", "given")
    ki = sheet.line("ki", "ki", index, CORRECTION, "index correction", "given")
    ke = sheet.line("ke", "ke", eccentricity, CORRECTION, "eccentricity correction", "given")
    return sheet.line("Vi", "Vi", vo + (ki + ke) / 60, ANGLE, "measured altitude", "Vo + ki + ke", result=True)


@dataclass(frozen=True)
class _Dip:
    eye_m: Numbers
    shore_nm: Numbers | None
    arcmin: Numbers


def _dip(eye_m: NumbersOrText | None, shore_nm: NumbersOrText | None) -> _Dip:
    if eye_m is None:
        raise NautikaError("The dip needs the height of eye in metres, like eye_m=16 (or bubble=True for none).")
    eye = as_eye_height(eye_m)
    if shore_nm is None:
        return _Dip(eye, None, corrections.dip_arcmin(eye))
    shore = as_shore_distance(shore_nm)
    return _Dip(eye, shore, corrections.shore_dip_arcmin(eye, shore))


def _dip_lines(sheet: Worksheet, vi: Numbers, given: _Dip) -> Numbers:
    eye = sheet.line("eye", "Voka", given.eye_m, METRES, "height of eye", "given")
    if given.shore_nm is None:
        dip = -corrections.dip_arcmin(eye)
        dip = sheet.line("dep", "dep", dip, CORRECTION, "dip", "table 31", entry=Entry("31", (eye,)))
    else:
        shore = sheet.line("shore", "d", given.shore_nm, MILES, "distance of the shore", "given")
        dip = -corrections.shore_dip_arcmin(eye, shore)
        dip = sheet.line("dep", "dep", dip, CORRECTION, "shore dip", "table 39", entry=Entry("39", (shore, eye)))
    return sheet.line("Va", "Va", vi + dip / 60, ANGLE, "apparent altitude", "Vi + dep", result=True)


def _refraction_lines(sheet: Worksheet, apparent: Numbers, temperature: Numbers, pressure: Numbers) -> Numbers:
    """The whole correction for refraction, in minutes of arc."""
    in_table = plain(np.clip(apparent, LOWEST_ALTITUDE, 90))
    mean = -corrections.mean_refraction_arcmin(in_table)
    mean = sheet.line("rho", "ρs", mean, CORRECTION, "mean refraction", "table 37", entry=Entry("37", (in_table,)))
    if np.all(temperature == STANDARD_TEMPERATURE_C) and np.all(pressure == STANDARD_PRESSURE_HPA):
        return mean
    size = np.abs(mean)

    temperature = sheet.line("T", "T", temperature, _WHOLE_CELSIUS, "air temperature", "given")
    kt = -corrections.temperature_correction_arcmin(size, temperature)
    kt = sheet.line("kt", "kt", kt, CORRECTION, "for temperature", "table 38", entry=Entry("38", (temperature, size)))

    pressure = sheet.line("B", "B", pressure, _WHOLE_HECTOPASCALS, "air pressure", "given")
    kb = -corrections.pressure_correction_arcmin(size, pressure)
    kb = sheet.line("kB", "kB", kb, CORRECTION, "for pressure", "table 38", entry=Entry("38b", (pressure, size)))
    return mean + kt + kb


def _disc_lines(sheet: Worksheet, altitude: Numbers, name: str, time: Moments | None, limb: str) -> Numbers:
    """The altitude after the semidiameter and the parallax."""
    if time is None:
        raise NautikaError(f"The parallax of {name} depends on the date: give it like time='2014-06-14 23:57:00'.")
    body = place(name, time)
    hp = body.hp_arcmin
    radius_source = "almanac"
    if name == "Moon":
        hp = sheet.line("HP", "πh", hp, ARCMIN, "horizontal parallax", "almanac")
        radius_source = "almanac, augmented: r (1 + sin πh sin V)"
    if limb != "centre":
        radius = _TOWARD_CENTRE[limb] * corrections.augmented_arcmin(body.sd_arcmin, hp, altitude)
        meaning = "semidiameter: + for the lower limb, − for the upper"
        radius = sheet.line("r", "r", radius, CORRECTION, meaning, radius_source)
        altitude = altitude + radius / 60
    parallax = corrections.parallax_arcmin(hp, altitude)
    parallax = sheet.line("parallax", "πv", parallax, CORRECTION, "parallax in altitude", "πh cos V")
    return altitude + parallax / 60
