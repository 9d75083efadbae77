"""From sextant to true altitude."""

from nautika_lib.almanac.book import daily_page
from nautika_lib.celestial import corrections
from nautika_lib.celestial.altitude import TrueAltitude, true_altitude
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Sign
from nautika_lib.homework.situations import Ship, at_local_hour, in_twilight, observe, sight_givens, with_sun_at
from nautika_lib.homework.slips import minutes_as_decimals
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import ANGLE, ARCMIN
from nautika_lib.spherical import arc_between, cos
from nautika_lib.worksheet import Worksheet

_DIP_ADDED = "Dip added. The sea horizon lies below the horizontal, so dip is always subtracted."
_REFRACTION_ADDED = "Refraction added. It lifts the body, so it is always subtracted."
_WRONG_LIMB = "Wrong limb: the centre is above the lower limb and below the upper one."
_PARALLAX_SUBTRACTED = "Parallax subtracted. A body stands higher from the Earth's centre, so it is always added."


def _reversed(advice: str, line: str, correction: str) -> Mistake:
    return Mistake(advice, lambda v: v[line] - 2 * v[correction] / 60)


def _correction(key: str, advice: str, *more: Mistake) -> Ask:
    return Ask(key, (Mistake(advice, lambda v: -v[key]), *more), sign=Sign.OPTIONAL)


_MEASURED = Ask(
    "Vi",
    (
        Mistake("ki and ke are corrections: add each with its own sign.", lambda v: 2 * v["Vo"] - v["Vi"]),
        _reversed("The index correction is added with its own sign.", "Vi", "ki"),
        Mistake("ki and ke were left out.", lambda v: v["Vo"]),
    ),
    steps=0,
)
_DIP = _correction(
    "dep", _DIP_ADDED, Mistake("The dip goes with the square root of the height.", lambda v: -1.76 * v["eye"])
)
_APPARENT = Ask("Va", (_reversed(_DIP_ADDED, "Va", "dep"),))
_REFRACTION = _correction(
    "rho",
    _REFRACTION_ADDED,
    Mistake(
        "Seconds read as decimals: a minute has 60 seconds, so 30″ is 0.5′.", lambda v: minutes_as_decimals(v["rho"])
    ),
)
_WEATHER = "Denser air (cold, high pressure) bends the ray more, so more comes off the altitude; thinner air less."
_STAR_MISTAKES = (
    _reversed(_REFRACTION_ADDED, "Vp", "rho"),
    _reversed(_DIP_ADDED, "Vp", "dep"),
    Mistake("The dip was left out.", lambda v: v["Vp"] - v["dep"] / 60),
    Mistake("The refraction was left out.", lambda v: v["Vp"] - v["rho"] / 60),
)
TRUE_OF_STAR = Ask("Vp", _STAR_MISTAKES, steps=2)
TRUE_OF_SUN = Ask("Vp", (*_STAR_MISTAKES, _reversed(_WRONG_LIMB, "Vp", "r")), steps=2)
_TRUE_OF_MOON = Ask("Vp", (*TRUE_OF_SUN.mistakes, _reversed(_PARALLAX_SUBTRACTED, "Vp", "parallax")), steps=2)


def corrected_altitude(givens: Givens, sheet: Worksheet) -> TrueAltitude:
    return true_altitude(
        givens["Vo"], givens["body"], givens["ut"], givens["eye"], givens["ki"], givens.get("limb"),
        givens.get("T", corrections.STANDARD_TEMPERATURE_C), givens.get("B", corrections.STANDARD_PRESSURE_HPA),
        eccentricity_arcmin=givens["ke"], shore_nm=givens.get("shore"), sheet=sheet,
    )  # fmt: skip


def _deal_star(draw: Draw) -> Givens:
    ship = in_twilight(draw)
    return {**ship.givens(), **sight_givens(observe(draw, ship, draw.choice("star", sorted(ship.stars(10, 55)))))}


def disc_givens(body: str, limb: str, ship: Ship) -> Givens:
    page = daily_page(body, ship.ut.date())
    radius, parallax = (ARCMIN.write(column[ship.ut.hour]) for column in (page.sd_arcmin, page.hp_arcmin))
    return {**ship.givens(), "limb": limb, "r": radius, "HP": parallax}


def _deal_low_sun(draw: Draw) -> Givens | None:
    waters = draw.choice(
        "waters", ("the southern Adriatic", "the North Atlantic", "the North Pacific", "the South Pacific")
    )
    ship, limb = at_local_hour(draw, 5, 9, waters), draw.choice("limb", ("lower", "upper"))
    month = ship.ut.month if ship.lat > 0 else (ship.ut.month + 5) % 12 + 1
    # Weather far enough from the standard to matter is believable only in high summer and deep winter, off the tropics.
    if abs(ship.lat) < 37 or month not in (1, 2, 7, 8):
        return None
    ship = with_sun_at(ship, draw.number("altitude", 1.6, 4.9, 0.001), -1)
    temperature = draw.integer("warm", 17, 27) if month > 6 else draw.integer("cold", -4, 4)
    pressure = 1013 + round(draw.signed("pressure", 12, 20 if month > 6 else 30, 1))
    sight = observe(draw, ship, "Sun", limb=limb, temperature_c=temperature, pressure_hpa=pressure)
    weather = {"T": f"{temperature} °C".replace("-", "−"), "B": f"{pressure} hPa"}
    return {**disc_givens("Sun", limb, ship), **sight_givens(sight), **weather}


def _deal_shore(draw: Draw) -> Givens:
    ship = at_local_hour(draw, 10.5, 13.5, "the southern Adriatic")
    eye, shore = 2 * draw.integer("eye", 3, 11), draw.number("shore", 1.2, 2, 0.1)
    sight = observe(draw, ship, "Sun", limb="lower", eye_m=eye)
    reading = float(sight.altitude) + (corrections.shore_dip_arcmin(eye, shore) - corrections.dip_arcmin(eye)) / 60
    return {
        **disc_givens("Sun", "lower", ship),
        **sight_givens(sight),
        "Vo": ANGLE.write(reading),
        "shore": f"{shore:g} M",
    }


def _deal_moon(draw: Draw) -> Givens | None:
    ship = at_local_hour(draw, 6, 18)
    (moon, moon_azimuth), (sun, sun_azimuth) = ship.sees("Moon"), ship.sees("Sun")
    apart, toward_sun = arc_between(moon, moon_azimuth, sun, sun_azimuth)
    if not (15 < moon < 65 and sun > -6 and apart > 50 and abs(cos(toward_sun)) > 0.2):
        return None
    # Only the limb that faces the Sun is lit.
    limb = "upper" if cos(toward_sun) > 0 else "lower"
    return {**disc_givens("Moon", limb, ship), **sight_givens(observe(draw, ship, "Moon", limb=limb))}


SEXTANT = "The sextant reads Vo = {Vo}; ki = {ki}, ke = {ke}, and the height of eye is {eye}."

PROBLEMS = (
    Problem(
        name="true altitude of a star",
        deal=_deal_star,
        statement=f"In twilight on {{date}}, in {{waters}}, you observe {{body}}. {SEXTANT} Find the true altitude.",
        work=corrected_altitude,
        asks=(_MEASURED, _DIP, _APPARENT, _REFRACTION, TRUE_OF_STAR),
    ),
    Problem(
        name="Sun over a shore",
        deal=_deal_shore,
        statement=(
            "In the Adriatic on {date} an island hides the sea horizon, so you bring the Sun's lower limb down to its "
            f"waterline, {{shore}} away by radar. {SEXTANT} The almanac gives r = {{r}}; the Sun's horizontal parallax "
            "is 0.15′. Find the true altitude."
        ),
        work=corrected_altitude,
        asks=(
            _MEASURED,
            _correction(
                "dep",
                _DIP_ADDED,
                Mistake(
                    "That is the dip of the open sea. A near shore has its own table.",
                    lambda v: -corrections.dip_arcmin(v["eye"]),
                ),
            ),
            _APPARENT,
            _REFRACTION,
            _correction("r", _WRONG_LIMB),
            TRUE_OF_SUN,
        ),
    ),
    Problem(
        name="low Sun in weather",
        deal=_deal_low_sun,
        statement=(
            f"Soon after sunrise in {{waters}} you observe the Sun's {{limb}} limb. {SEXTANT} The air is at {{T}} and "
            "{B}. The almanac gives r = {r}; the Sun's horizontal parallax is 0.15′. Find the true altitude. Interpolate, "
            "and write kt and kB with the signs that they have on the altitude."
        ),
        work=corrected_altitude,
        asks=(
            _MEASURED,
            _DIP,
            _APPARENT,
            _REFRACTION,
            Ask("kt", (Mistake(_WEATHER, lambda v: -v["kt"]),)),
            Ask("kB", (Mistake(_WEATHER, lambda v: -v["kB"]),)),
            TRUE_OF_SUN,
        ),
    ),
    Problem(
        name="true altitude of the Moon",
        deal=_deal_moon,
        statement=(
            f"By day in {{waters}} you observe the Moon's {{limb}} limb. {SEXTANT} The almanac gives πh = {{HP}} and "
            "r = {r}. Find the true altitude step by step, with the semidiameter augmented."
        ),
        work=corrected_altitude,
        asks=(
            _MEASURED,
            _DIP,
            _APPARENT,
            _REFRACTION,
            _correction("r", _WRONG_LIMB),
            Ask(
                "parallax",
                (
                    Mistake(_PARALLAX_SUBTRACTED, lambda v: -v["parallax"]),
                    Mistake(
                        "That is the parallax on the horizon. It shrinks with the cosine of the altitude.",
                        lambda v: v["HP"],
                    ),
                    Mistake(
                        "Parallax goes with the cosine of the altitude, not the sine.",
                        lambda v: abs(v["HP"] ** 2 - v["parallax"] ** 2) ** 0.5,
                    ),
                ),
                steps=2,
            ),
            _TRUE_OF_MOON,
        ),
    ),
)
