"""From the sextant's reading to the true altitude."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.almanac.bodies import STARS, body_name
from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.timescale import Moments
from nautika_lib.celestial import corrections
from nautika_lib.celestial.corrections import LOWEST_ALTITUDE, STANDARD_PRESSURE_HPA, STANDARD_TEMPERATURE_C
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_angle, as_arcmin, format_angle
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Numbers, within
from nautika_lib.notation.units import ANGLE, ARCMIN, CORRECTION, METRES, MILES, number
from nautika_lib.worksheet import Entry, Worked, Worksheet

_LIMBS = spellings({"lower": "L,LL,lower limb,donji,donji rub", "upper": "U,UL,upper limb,gornji,gornji rub",
                    "centre": "C,center,središte,sredina"})  # fmt: skip
_TOWARD_CENTRE = {"lower": 1, "upper": -1}
HAS_LIMBS = ("Sun", "Moon")


def as_limb(text: str) -> str:
    return choose(text, _LIMBS, "limb")


def as_sextant_altitude(altitude: Numbers) -> Numbers:
    return within(as_angle(altitude, "sextant altitude", ""), -2, 92, "sextant altitude", "°")


def as_eye_height(eye_m: Numbers) -> Numbers:
    return within(eye_m, 0, 500, "height of eye", "m")


def as_instrument_correction(arcmin: Numbers) -> Numbers:
    return within(as_arcmin(arcmin, "sextant correction"), -60, 60, "sextant correction", "′")


def as_temperature(temperature_c: Numbers) -> Numbers:
    return within(temperature_c, -60, 60, "temperature", "°C")


def as_pressure(pressure_hpa: Numbers) -> Numbers:
    return within(pressure_hpa, 800, 1100, "pressure", "hPa")


@dataclass(frozen=True, repr=False)
class TrueAltitude(Worked):
    altitude: Numbers


def true_altitude(
    altitude: Numbers,
    body: str | None = None,
    time: Moments = None,
    eye_m: Numbers = None,
    index_arcmin: Numbers = 0.0,
    limb: str | None = None,
    temperature_c: Numbers = STANDARD_TEMPERATURE_C,
    pressure_hpa: Numbers = STANDARD_PRESSURE_HPA,
    *,
    eccentricity_arcmin: Numbers = 0.0,
    shore_nm: Numbers = None,
    bubble: bool = False,
    sheet: Worksheet | None = None,
) -> TrueAltitude:
    """The altitude of the body's centre as seen from the centre of the Earth, without air.

    A star needs neither its name nor the time. The Sun and Moon need a `limb`, unless the sextant has a `bubble`.
    `shore_nm` is the distance of a waterline used in place of the sea horizon.
    """
    name = None if body is None else body_name(body)
    limb = _limb_of(name, limb, bubble)
    sheet = sheet or Worksheet(f"True altitude of {name or 'a star'}")

    vo = sheet.line("Vo", "Vo", as_sextant_altitude(altitude), ANGLE, "sextant reading", "given")
    ki = sheet.line("ki", "ki", as_instrument_correction(index_arcmin), CORRECTION, "index correction", "given")
    ke = as_instrument_correction(eccentricity_arcmin)
    ke = sheet.line("ke", "ke", ke, CORRECTION, "eccentricity correction", "given")
    vi = sheet.line("Vi", "Vi", vo + (ki + ke) / 60, ANGLE, "measured altitude", "Vo + ki + ke", result=True)
    if bubble and shore_nm is not None:
        raise NautikaError("A bubble sextant uses no horizon, so it cannot have a shore: leave out shore_nm.")
    apparent = vi if bubble else _dip_lines(sheet, vi, eye_m, shore_nm)
    if np.any(apparent < LOWEST_ALTITUDE) or np.any(apparent > 90):
        worst = np.min(apparent) if np.any(apparent < LOWEST_ALTITUDE) else np.max(apparent)
        raise NautikaError(f"The apparent altitude comes to {format_angle(worst)}, and it must be from −1° to 90°.")

    corrected = apparent + _refraction_lines(sheet, apparent, temperature_c, pressure_hpa) / 60
    if name and name not in STARS:
        corrected = _disc_lines(sheet, corrected, name, time, limb)
    source = f"{'Vi' if bubble else 'Va'} with the corrections below it"
    return TrueAltitude(sheet.line("Vp", "Vp", corrected, ANGLE, "true altitude", source, result=True), worksheet=sheet)


def _limb_of(name: str | None, limb: str | None, bubble: bool) -> str:
    if name == "Aries":
        raise NautikaError("Aries is a point with nothing to see in it. Name a star, a planet, the Sun or the Moon.")
    if limb is None and name in HAS_LIMBS and not bubble:
        raise NautikaError(f"Which limb of the {name} was on the horizon? Give limb='lower', 'upper' or 'centre'.")
    chosen = "centre" if limb is None else as_limb(limb)
    if chosen != "centre" and name not in HAS_LIMBS:
        raise NautikaError(f"Only the Sun and Moon are observed by a limb. Leave it out for {name or 'a star'}.")
    return chosen


def _dip_lines(sheet: Worksheet, vi: Numbers, eye_m: Numbers, shore_nm: Numbers) -> Numbers:
    if eye_m is None:
        raise NautikaError("The dip needs the height of eye in metres, like eye_m=16 (or bubble=True for none).")
    eye = sheet.line("eye", "Voka", as_eye_height(eye_m), METRES, "height of eye", "given")
    if shore_nm is None:
        dip = -corrections.dip_arcmin(eye)
        dip = sheet.line("dep", "dep", dip, CORRECTION, "dip", "table 31", entry=Entry("31", (eye,)))
    else:
        shore = within(shore_nm, 0.05, 100, "distance of the shore", "M")
        shore = sheet.line("shore", "d", shore, MILES, "distance of the shore", "given")
        dip = -corrections.shore_dip_arcmin(eye, shore)
        dip = sheet.line("dep", "dep", dip, CORRECTION, "shore dip", "table 39", entry=Entry("39", (shore, eye)))
    return sheet.line("Va", "Va", vi + dip / 60, ANGLE, "apparent altitude", "Vi + dep", result=True)


def _refraction_lines(sheet: Worksheet, apparent: Numbers, temperature_c: Numbers, pressure_hpa: Numbers) -> Numbers:
    mean = -corrections.mean_refraction_arcmin(apparent)
    mean = sheet.line("rho", "ρs", mean, CORRECTION, "mean refraction", "table 37", entry=Entry("37", (apparent,)))
    total, size = mean, np.abs(mean)
    temperature, pressure = as_temperature(temperature_c), as_pressure(pressure_hpa)
    if np.any(temperature != STANDARD_TEMPERATURE_C) or np.any(pressure != STANDARD_PRESSURE_HPA):
        temperature = sheet.line("T", "T", temperature, number(0, " °C"), "air temperature", "given")
        kt, entry = -corrections.temperature_correction_arcmin(size, temperature), Entry("38", (temperature, size))
        total = total + sheet.line("kt", "kt", kt, CORRECTION, "for temperature", "table 38", entry=entry)
        pressure = sheet.line("B", "B", pressure, number(0, " hPa"), "air pressure", "given")
        kb, entry = -corrections.pressure_correction_arcmin(size, pressure), Entry("38b", (pressure, size))
        total = total + sheet.line("kB", "kB", kb, CORRECTION, "for pressure", "table 38", entry=entry)
    return total


def _disc_lines(sheet: Worksheet, altitude: Numbers, name: str, time: Moments, limb: str) -> Numbers:
    if time is None:
        raise NautikaError(f"The parallax of {name} depends on the date: give it like time='2014-06-14 23:57:00'.")
    body = place(name, time)
    hp = body.hp_arcmin
    if name == "Moon":
        hp = sheet.line("HP", "πh", hp, ARCMIN, "horizontal parallax", "almanac")
    if limb != "centre":
        radius = _TOWARD_CENTRE[limb] * corrections.augmented_arcmin(body.sd_arcmin, hp, altitude)
        source = "almanac" + ", augmented: r (1 + sin πh sin V)" * (name == "Moon")
        altitude = (
            altitude
            + sheet.line("r", "r", radius, CORRECTION, "semidiameter: + for the lower limb, − for the upper", source)
            / 60
        )
    parallax = corrections.parallax_arcmin(hp, altitude)
    return altitude + sheet.line("parallax", "πv", parallax, CORRECTION, "parallax in altitude", "πh cos V") / 60
