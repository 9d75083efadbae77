"""From sextant to true altitude."""

import math
from dataclasses import replace

from nautika_lib.almanac.book import daily_page
from nautika_lib.celestial import corrections
from nautika_lib.celestial.altitude import TrueAltitude, true_altitude
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Sign, Values
from nautika_lib.homework.situations import Ship, at_local_hour, in_twilight, observe, sight_givens, with_sun_at
from nautika_lib.homework.slips import IN_RADIANS, minutes_as_decimals
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import ANGLE, ARCMIN
from nautika_lib.spherical import arc_between, cos
from nautika_lib.worksheet import Worksheet

_DIP_ADDED = "Dip added. The sea horizon lies below the horizontal, so dip is always subtracted."
_REFRACTION_ADDED = "Refraction added. It lifts the body, so it is always subtracted."
_WRONG_LIMB = "Wrong limb: the centre is above the lower limb and below the upper one."
_WEATHER = "The sign is wrong. Table 38 gives the change in the refraction; on the altitude it has the opposite sign."
_PARALLAX_SUBTRACTED = "Parallax subtracted. A body stands higher from the Earth's centre, so it is always added."


def _reversed(advice: str, line: str, correction: str) -> Mistake:
    return Mistake(advice, lambda v: v[line] - 2 * v[correction] / 60)


def _left_out(advice: str, line: str, correction: str) -> Mistake:
    return Mistake(advice, lambda v: v[line] - v[correction] / 60)


def _correction(key: str, label: str, wrong_sign: str, *more: Mistake) -> Ask:
    return Ask(key, (Mistake(wrong_sign, lambda v: -v[key]), *more), sign=Sign.OPTIONAL, label=label)


def _parallax_in_radians(lines: Values) -> float:
    """πh cos V, as the chapter has it, with the degrees of V taken for radians."""
    altitude_of_centre = lines["Va"] + (lines["rho"] + lines["r"]) / 60
    return lines["HP"] * math.cos(altitude_of_centre)


def _parallax_by_sine(lines: Values) -> float:
    return math.sqrt(abs(lines["HP"] ** 2 - lines["parallax"] ** 2))


_MEASURED = Ask(
    "Vi",
    (
        Mistake("ki and ke are corrections: add each with its own sign.", lambda v: 2 * v["Vo"] - v["Vi"]),
        _reversed("The index correction ki is added with its own sign.", "Vi", "ki"),
        _reversed("The eccentricity correction ke is added with its own sign.", "Vi", "ke"),
        Mistake("That is the sextant reading. Add ki and ke to it.", lambda v: v["Vo"]),
    ),
    steps=0,
)
_DIP = _correction(
    "dep",
    "dip of the sea horizon",
    _DIP_ADDED,
    Mistake("The dip goes with the square root of the height.", lambda v: -1.76 * v["eye"]),
)
_SHORE_DIP = _correction(
    "dep",
    "dip of the shore horizon",
    _DIP_ADDED,
    Mistake(
        "That is the dip of the open sea. A near shore has its own table, 39.",
        lambda v: -corrections.dip_arcmin(v["eye"]),
    ),
)
_APPARENT = Ask("Va", (_reversed(_DIP_ADDED, "Va", "dep"),))
APPARENT_FROM_READING = Ask(
    "Va",
    (*_APPARENT.mistakes, _reversed("The index correction ki is added with its own sign.", "Va", "ki")),
    label="apparent altitude",
)
"""For a problem that does not ask for the measured altitude, whose mistakes then show here."""
_REFRACTION = _correction(
    "rho",
    "mean refraction",
    _REFRACTION_ADDED,
    Mistake(
        "Seconds read as decimals: a minute has 60 seconds, so 30″ is 0.5′.", lambda v: minutes_as_decimals(v["rho"])
    ),
)
_ENTERED_TOO_EARLY = Mistake(
    "Table 37 was entered before the dip was taken off. Enter it with the apparent altitude Va.",
    lambda v: -corrections.mean_refraction_arcmin(v["Vi"]),
)
_LOW_REFRACTION = replace(_REFRACTION, mistakes=(*_REFRACTION.mistakes, _ENTERED_TOO_EARLY))
_FOR_TEMPERATURE = Ask("kt", (Mistake(_WEATHER, lambda v: -v["kt"]),), label="correction for temperature")
_FOR_PRESSURE = Ask("kB", (Mistake(_WEATHER, lambda v: -v["kB"]),), label="correction for pressure")
PARALLAX = Ask(
    "parallax",
    (
        Mistake(_PARALLAX_SUBTRACTED, lambda v: -v["parallax"]),
        Mistake("That is the parallax on the horizon. Multiply it by the cosine of the altitude.", lambda v: v["HP"]),
        Mistake("Parallax goes with the cosine of the altitude, not the sine.", _parallax_by_sine),
        Mistake(IN_RADIANS, _parallax_in_radians),
    ),
    steps=2,
)
_STAR_MISTAKES = (
    _reversed(_REFRACTION_ADDED, "Vp", "rho"),
    _reversed(_DIP_ADDED, "Vp", "dep"),
    _left_out("The dip was left out.", "Vp", "dep"),
    _left_out("The refraction was left out.", "Vp", "rho"),
)
_DISC_MISTAKES = (
    *_STAR_MISTAKES,
    _reversed(_WRONG_LIMB, "Vp", "r"),
    _left_out("The semidiameter was left out. The sextant measured to a limb, not to the centre.", "Vp", "r"),
)
_WEATHER_MISTAKES = (
    Mistake("kt and kB were left out.", lambda v: v["Vp"] - (v["kt"] + v["kB"]) / 60),
    Mistake(
        "kt and kB were applied the wrong way. Add each to the altitude with the sign that you gave it.",
        lambda v: v["Vp"] - 2 * (v["kt"] + v["kB"]) / 60,
    ),
)
_PARALLAX_MISTAKES = (
    _reversed(_PARALLAX_SUBTRACTED, "Vp", "parallax"),
    _left_out("The parallax was left out.", "Vp", "parallax"),
)
TRUE_OF_STAR = Ask("Vp", _STAR_MISTAKES, steps=2)
TRUE_OF_SUN = Ask("Vp", _DISC_MISTAKES, steps=2)
_TRUE_IN_WEATHER = Ask("Vp", (*_DISC_MISTAKES, *_WEATHER_MISTAKES), steps=2)
TRUE_OF_MOON = Ask("Vp", (*_DISC_MISTAKES, *_PARALLAX_MISTAKES), steps=2)


def corrected_altitude(givens: Givens, sheet: Worksheet) -> TrueAltitude:
    return true_altitude(
        givens["Vo"],
        givens["body"],
        givens["ut"],
        eye_m=givens["eye"],
        index_arcmin=givens["ki"],
        limb=givens.get("limb"),
        temperature_c=givens.get("T", corrections.STANDARD_TEMPERATURE_C),
        pressure_hpa=givens.get("B", corrections.STANDARD_PRESSURE_HPA),
        eccentricity_arcmin=givens["ke"],
        shore_nm=givens.get("shore"),
        sheet=sheet,
    )


def _deal_star(draw: Draw) -> Givens:
    ship = in_twilight(draw)
    star = draw.choice("star", sorted(ship.stars(10, 55)))
    return {**ship.givens(), **sight_givens(observe(draw, ship, star))}


def disc_givens(body: str, limb: str, ship: Ship) -> Givens:
    page = daily_page(body, ship.ut.date())
    radius = ARCMIN.write(page.sd_arcmin[ship.ut.hour])
    parallax = ARCMIN.write(page.hp_arcmin[ship.ut.hour])
    return {**ship.givens(), "limb": limb, "r": radius, "HP": parallax}


def _deal_low_sun(draw: Draw) -> Givens | None:
    waters = draw.choice(
        "waters", ("the southern Adriatic", "the North Atlantic", "the North Pacific", "the South Pacific")
    )
    ship = at_local_hour(draw, 5, 9, waters)
    northern_month = ship.ut.month if ship.lat > 0 else (ship.ut.month + 5) % 12 + 1
    # Weather far enough from the standard to matter is believable only in high summer and deep winter, off the tropics.
    if abs(ship.lat) < 37 or northern_month not in (1, 2, 7, 8):
        return None
    if northern_month > 6:
        temperature = draw.integer("warm", 17, 27)
        pressure = 1013 + round(draw.signed("pressure", 12, 20, 1))
    else:
        temperature = draw.integer("cold", -4, 4)
        pressure = 1013 + round(draw.signed("pressure", 12, 30, 1))
    ship = with_sun_at(ship, draw.number("altitude", 1.6, 4.9, 0.001), -1)
    limb = draw.choice("limb", ("lower", "upper"))
    sight = observe(draw, ship, "Sun", limb=limb, temperature_c=temperature, pressure_hpa=pressure)
    weather = {"T": f"{temperature} °C".replace("-", "−"), "B": f"{pressure} hPa"}
    return {**disc_givens("Sun", limb, ship), **sight_givens(sight), **weather}


def _deal_shore(draw: Draw) -> Givens:
    ship = at_local_hour(draw, 10.5, 13.5, "the southern Adriatic")
    eye = 2 * draw.integer("eye", 3, 11)
    shore = draw.number("shore", 1.2, 2, 0.1)
    over_open_sea = observe(draw, ship, "Sun", limb="lower", eye_m=eye)
    more_dip_arcmin = corrections.shore_dip_arcmin(eye, shore) - corrections.dip_arcmin(eye)
    reading = float(over_open_sea.altitude) + more_dip_arcmin / 60
    return {
        **disc_givens("Sun", "lower", ship),
        **sight_givens(over_open_sea),
        "Vo": ANGLE.write(reading),
        "shore": f"{shore:g} M",
    }


def lit_limb_of_moon(ship: Ship) -> str | None:
    """The limb to observe, or None if the Moon or the horizon cannot be used."""
    if not ship.has_above("Moon", 15) or ship.has_above("Moon", 65) or not ship.has_above("Sun", -6):
        return None
    apart, toward_sun = arc_between(*ship.sees("Moon"), *ship.sees("Sun"))
    # Only the limb that faces the Sun is lit, so the Sun must be clearly above the Moon or below it.
    upward = cos(toward_sun)
    if apart <= 50 or abs(upward) <= 0.2:
        return None
    return "upper" if upward > 0 else "lower"


def _deal_moon(draw: Draw) -> Givens | None:
    ship = at_local_hour(draw, 6, 18)
    limb = lit_limb_of_moon(ship)
    if limb is None:
        return None
    sight = observe(draw, ship, "Moon", limb=limb)
    return {**disc_givens("Moon", limb, ship), **sight_givens(sight)}


SEXTANT = "The sextant reads Vo = {Vo}. Its corrections are ki = {ki} and ke = {ke}. The height of eye is {eye}."

PROBLEMS = (
    Problem(
        name="true altitude of a star",
        deal=_deal_star,
        statement=f"At twilight in {{waters}} you observe the star {{body}}. {SEXTANT} Find the true altitude.",
        work=corrected_altitude,
        asks=(_MEASURED, _DIP, _APPARENT, _REFRACTION, TRUE_OF_STAR),
        by_calculator=False,
    ),
    Problem(
        name="Sun over a shore",
        deal=_deal_shore,
        statement=(
            "In the Adriatic on {date} an island hides the sea horizon. You measure the Sun's lower limb from the "
            f"island's waterline. The radar shows that this shore is {{shore}} away. {SEXTANT} "
            "The almanac gives the semidiameter r = {r}. The Sun's horizontal parallax is 0.15′. Find the true altitude."
        ),
        work=corrected_altitude,
        asks=(
            _MEASURED,
            _SHORE_DIP,
            _APPARENT,
            _REFRACTION,
            _correction("r", "correction for semidiameter", _WRONG_LIMB),
            TRUE_OF_SUN,
        ),
        by_calculator=False,
    ),
    Problem(
        name="low Sun in weather",
        deal=_deal_low_sun,
        statement=(
            f"Soon after sunrise in {{waters}} you observe the Sun's {{limb}} limb. {SEXTANT} "
            "The air temperature is {T}, and the air pressure is {B}. The almanac gives the semidiameter r = {r}. "
            "The Sun's horizontal parallax is 0.15′. Find the true altitude. Interpolate in the tables. "
            "Give kt and kB the signs with which you add them to the altitude."
        ),
        work=corrected_altitude,
        asks=(
            _MEASURED,
            _DIP,
            _APPARENT,
            _LOW_REFRACTION,
            _FOR_TEMPERATURE,
            _FOR_PRESSURE,
            _TRUE_IN_WEATHER,
        ),
        by_calculator=False,
    ),
    Problem(
        name="true altitude of the Moon",
        deal=_deal_moon,
        statement=(
            f"By day in {{waters}} you observe the Moon's {{limb}} limb. {SEXTANT} "
            "The almanac gives the horizontal parallax πh = {HP} and the semidiameter r = {r}. Find the true altitude "
            "step by step. Add the augmentation to the semidiameter. Calculate the parallax last."
        ),
        work=corrected_altitude,
        asks=(
            _MEASURED,
            _DIP,
            _APPARENT,
            _REFRACTION,
            _correction("r", "correction for the augmented semidiameter", _WRONG_LIMB),
            PARALLAX,
            TRUE_OF_MOON,
        ),
    ),
)
