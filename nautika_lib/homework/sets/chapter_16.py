"""Checking the compass."""

import math
from datetime import timedelta
from functools import partial

from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.rough import rough_altitude
from nautika_lib.almanac.timekeeping import zone_index
from nautika_lib.celestial.compass import amplitude_angle, by_abc, by_amplitude, compass_error
from nautika_lib.celestial.compass_check import compass_check
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Values
from nautika_lib.homework.sets import chapter_10
from nautika_lib.homework.situations import Ship, at_local_hour, in_twilight
from nautika_lib.homework.slips import IN_RADIANS
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.times import format_date, seconds_of_day
from nautika_lib.notation.units import AZIMUTH, CLOCK, CLOCK_CORRECTION, HOUR_ANGLE, LATITUDE
from nautika_lib.reduction.entries import circular
from nautika_lib.spherical import altitude_azimuth
from nautika_lib.worksheet import Worksheet

# Of about the size that each of these waters has had in recent years.
_VARIATION = {
    "the southern Adriatic": 4.5,
    "the Ionian Sea": 4,
    "the North Atlantic": -15,
    "the South Atlantic": -24,
    "the Indian Ocean": -18,
    "the North Pacific": -1.5,
    "the South Pacific": 19,
}
_LOWEST = 8
_HIGHEST = 40
_HALF_DAY_S = 43200


def _compass(draw: Draw, ship: Ship, true: float, magnetic: bool) -> Givens:
    if not magnetic:
        error = draw.signed("deviation", 0.8, 2.6, 0.1)
        return {"by_compass": AZIMUTH.write(true - error)}
    deviation = draw.signed("deviation", 0.8, 4.5, 0.1)
    variation = _VARIATION[ship.waters] + draw.number("variation", -0.6, 0.6, 0.1)
    name = "W" if variation < 0 else "E"
    return {"by_compass": AZIMUTH.write(true - deviation - variation), "var": f"{abs(variation):.1f}° {name}"}


def _deal_amplitude(draw: Draw, *, rising: bool, magnetic: bool) -> Givens | None:
    hour = 6 if rising else 18
    ship = at_local_hour(draw, hour, hour)
    dec = place("Sun", ship.ut).dec
    if abs(dec) <= 5:
        return None
    amplitude = float(amplitude_angle(ship.lat, dec))
    true = 90 - amplitude if rising else 270 + amplitude
    return {**ship.givens(), "dec": LATITUDE.write(dec), **_compass(draw, ship, true, magnetic)}


def _deal_sun(draw: Draw) -> Givens | None:
    return _abc_givens(draw, at_local_hour(draw, 6.5, 17.5), "Sun", magnetic=False)


def _deal_star(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    star = draw.choice("star", sorted(ship.stars(_LOWEST, _HIGHEST)))
    return _abc_givens(draw, ship, star, magnetic=True)


def _abc_givens(draw: Draw, ship: Ship, body: str, *, magnetic: bool) -> Givens | None:
    at = place(body, ship.ut)
    altitude, true = ship.sees(body)
    lha = (at.gha + ship.lon) % 360
    clear_of_meridian = 25 < lha % 180 < 155
    # A is nil at six hours from the meridian, and B on the equator, and then their signs would not show.
    signs_show = abs(lha % 180 - 90) > 8 and 5 < abs(at.dec) < 60
    if not (_LOWEST < altitude < _HIGHEST and clear_of_meridian and signs_show):
        return None
    known = {"body": body, "dec": LATITUDE.write(at.dec), "s": HOUR_ANGLE.write(lha)}
    return {**ship.givens(), **known, **_compass(draw, ship, true, magnetic)}


def _deal_from_chronometer(draw: Draw) -> Givens | None:
    earliest, latest = draw.choice("half of the day", ((6.9, 9.5), (14.5, 17.1)))
    ship = at_local_hour(draw, earliest, latest)
    aboard = ship.ut + timedelta(hours=zone_index(ship.lon))
    clear_of_midnight = 1 <= ship.ut.hour <= 22
    is_low = _LOWEST < rough_altitude("Sun", ship.ut, ship.lat, ship.lon) < _HIGHEST
    if not (aboard.date() == ship.ut.date() and clear_of_midnight and is_low):
        return None
    sun = place("Sun", ship.ut)
    if abs(sun.dec) <= 5:
        return None
    _, true = altitude_azimuth(ship.lat, sun.dec, sun.gha + ship.lon)
    correction = draw.signed("chronometer", 40, 170, 1)
    on_the_dial = round(seconds_of_day(ship.ut) - correction) % _HALF_DAY_S
    return {
        **ship.givens(),
        **_compass(draw, ship, true, magnetic=True),
        "body": "Sun",
        "ship_date": format_date(aboard),
        "tx": f"{aboard:%Hh %Mm}",
        "tk": CLOCK.write(on_the_dial),
        "St": CLOCK_CORRECTION.write(correction),
        "Kk": AZIMUTH.write(draw.integer("course", 0, 359)),
    }


def _work_from_chronometer(givens: Givens, sheet: Worksheet) -> object:
    return compass_check(
        givens["body"],
        zone_time=f"{givens['ship_date']} {givens['tx']}",
        chronometer=givens["tk"],
        chronometer_s=givens["St"],
        lat=givens["lat"],
        lon=givens["lon"],
        by_compass=givens["by_compass"],
        variation=givens["var"],
        compass_course=givens["Kk"],
        sheet=sheet,
    )


def _work_amplitude(givens: Givens, sheet: Worksheet, *, rising: bool) -> object:
    true = by_amplitude(givens["lat"], givens["dec"], rising=rising, sheet=sheet).azimuth
    return compass_error(true, givens["by_compass"], givens.get("var"), sheet=sheet)


def _work_abc(givens: Givens, sheet: Worksheet) -> object:
    true = by_abc(givens["lat"], givens["dec"], givens["s"], sheet=sheet).azimuth
    return compass_error(true, givens["by_compass"], givens.get("var"), sheet=sheet)


def _from_meridian(v: Values) -> float:
    """With its minutes, which the sheet's own line rounds away. In radians they change everything."""
    return min(v["s"], 360 - v["s"])


def _a_in_radians(v: Values) -> float:
    return -math.tan(abs(v["lat"])) / math.tan(_from_meridian(v))


def _b_in_radians(v: Values) -> float:
    dec_toward_pole = v["dec"] if v["lat"] >= 0 else -v["dec"]
    return math.tan(dec_toward_pole) / math.sin(_from_meridian(v))


def _bearing_in_radians(v: Values) -> float:
    """As chapter 16 does it on a calculator: the arc tangent of 1 / x, with 180° added if it is negative."""
    z = math.atan(1 / (v["C"] * math.cos(v["lat"])))
    if z < 0:
        z += 180
    return float(circular(z, v["lat"] >= 0, v["s"] > 180))


_FROM_NORTH = "An amplitude is counted from east or west, not from north."
_WEST_VARIATION = "The variation is west, so it is minus. Subtract it from Ku with that sign."
_EAST_VARIATION = "The variation is east, so it is plus. Subtract it from Ku."
# One misunderstanding, such as a φ or an s with the sign of chapter 13, turns both A and B.
_SIGNS_OF_FACTORS = (
    "The size is right, but the sign is wrong. Take φ as plus, and count s east or west up to 180°. "
    "A is minus if that s is under 90°. B is minus if δ and φ have contrary names."
)
_QUADRANT = (
    "The bearing is in the wrong quadrant. Z is over 90° if C is minus. "
    "Count Z from the pole that has the name of φ: toward west if s is under 180°, and toward east if it is over 180°."
)

_TOTAL = Ask(
    "Ku",
    (Mistake("The correction is the true bearing minus the compass bearing.", lambda v: -v["Ku"]),),
    steps=2,
    label="total correction of the compass, + east",
)
_DEVIATION = Ask(
    "dev",
    (
        Mistake(_WEST_VARIATION, lambda v: v["Ku"] + v["var"] if v["var"] < 0 else None),
        Mistake(_EAST_VARIATION, lambda v: v["Ku"] + v["var"] if v["var"] > 0 else None),
        Mistake("The deviation is Ku minus the variation, in that order.", lambda v: -v["dev"]),
    ),
)
_AMPLITUDE = Ask(
    "A",
    (Mistake("The amplitude has the name of the declination, whatever the latitude is.", lambda v: -v["A"]),),
    steps=2,
)
_AT_RISING = Ask(
    "omega",
    (
        Mistake("At rising the bearing is 090° − A, with north as plus and south as minus.", lambda v: 90 + v["A"]),
        Mistake("The Sun is rising, so count the amplitude from east.", lambda v: 270 + v["A"]),
        Mistake(_FROM_NORTH, lambda v: v["A"]),
    ),
    steps=2,
)
_AT_SETTING = Ask(
    "omega",
    (
        Mistake("At setting the bearing is 270° + A, with north as plus and south as minus.", lambda v: 270 - v["A"]),
        Mistake("The Sun is setting, so count the amplitude from west.", lambda v: 90 - v["A"]),
        Mistake(_FROM_NORTH, lambda v: -v["A"]),
    ),
    steps=2,
)
_ABC = (
    Ask("A", (Mistake(_SIGNS_OF_FACTORS, lambda v: -v["A"]), Mistake(IN_RADIANS, _a_in_radians)), steps=15),
    Ask("B", (Mistake(_SIGNS_OF_FACTORS, lambda v: -v["B"]), Mistake(IN_RADIANS, _b_in_radians)), steps=15),
    Ask("C", (Mistake("Add A and B, each with its own sign.", lambda v: v["A"] - v["B"]),), steps=5),
    Ask(
        "omega",
        (
            Mistake(_QUADRANT, lambda v: 180 - v["omega"]),
            Mistake(_QUADRANT, lambda v: 180 + v["omega"]),
            Mistake(_QUADRANT, lambda v: 360 - v["omega"]),
            Mistake(IN_RADIANS, _bearing_in_radians),
        ),
        steps=5,
    ),
)
_WRONG_HOUR = "That is from the row of another hour. Take the whole hour of UT that has already begun."
# A tenth of a degree is enough for a compass check, so these lines may be rounded to it.
_FROM_THE_ALMANAC = (
    Ask(
        "S",
        (
            Mistake(_WRONG_HOUR, lambda v: v["S"] + 15),
            Mistake(_WRONG_HOUR, lambda v: v["S"] - 15),
            Mistake(
                "That is S at the whole hour. Add the increment for the minutes and seconds.", lambda v: v["S_hour"]
            ),
        ),
        steps=60,
    ),
    Ask(
        "s",
        (
            Mistake("The almanac gives S, not s. Apply your longitude to S.", lambda v: v["S"]),
            Mistake(
                "The longitude was applied the wrong way. Add an east longitude, and subtract a west longitude.",
                lambda v: v["S"] - v["lon"],
            ),
        ),
        steps=90,
    ),
    Ask("dec", steps=40),
)
_COURSES = (
    Ask(
        "Km",
        (
            Mistake("Add the deviation to Kk with its own sign: east is plus.", lambda v: v["Kk"] - v["dev"]),
            Mistake("Only the deviation lies between Kk and Km. You added all of Ku.", lambda v: v["Kk"] + v["Ku"]),
        ),
        steps=2,
    ),
    Ask(
        "Kp",
        (Mistake("Add the variation to Km with its own sign: east is plus.", lambda v: v["Km"] - v["var"]),),
        steps=2,
    ),
)
_EXACTLY = "Interpolate in the tables, or use the formulas."
_ABC_EXACTLY = "For A and B, interpolate in the tables or use the formulas. Find Z with your calculator."
_AT = "You are in {waters}, in latitude φ = {lat}."

PROBLEMS = (
    Problem(
        name="gyro by amplitude",
        deal=partial(_deal_amplitude, rising=True, magnetic=False),
        statement=(
            f"{_AT} The Sun is rising, and its centre is on the true horizon. Its declination is δ = {{dec}}. "
            f"Its bearing by the gyro compass is {{by_compass}}. Find the gyro's total correction. {_EXACTLY}"
        ),
        work=partial(_work_amplitude, rising=True),
        asks=(_AMPLITUDE, _AT_RISING, _TOTAL),
    ),
    Problem(
        name="deviation by amplitude",
        deal=partial(_deal_amplitude, rising=False, magnetic=True),
        statement=(
            f"{_AT} The Sun is setting, and its centre is on the true horizon. Its declination is δ = {{dec}}. "
            f"Its bearing by the magnetic compass is {{by_compass}}. The variation is {{var}}. Find the deviation. "
            f"{_EXACTLY}"
        ),
        work=partial(_work_amplitude, rising=False),
        asks=(_AMPLITUDE, _AT_SETTING, _TOTAL, _DEVIATION),
    ),
    Problem(
        name="gyro by ABC",
        deal=_deal_sun,
        statement=(
            f"{_AT} The Sun's bearing by the gyro compass is {{by_compass}}. Its local hour angle is s = {{s}}, and "
            f"its declination is δ = {{dec}}. Find the true bearing by ABC, and then the gyro's total correction. "
            f"{_ABC_EXACTLY}"
        ),
        work=_work_abc,
        asks=(*_ABC, _TOTAL),
    ),
    Problem(
        name="deviation by a star",
        deal=_deal_star,
        statement=(
            f"{_AT} The bearing of the star {{body}} by the magnetic compass is {{by_compass}}. Its local hour angle "
            f"is s = {{s}}, and its declination is δ = {{dec}}. The variation is {{var}}. Find the true bearing by "
            f"ABC, and then the deviation. {_ABC_EXACTLY}"
        ),
        work=_work_abc,
        asks=(*_ABC, _TOTAL, _DEVIATION),
    ),
    Problem(
        name="deviation from the chronometer",
        deal=_deal_from_chronometer,
        statement=(
            "You are in {waters}, in φ = {lat}, λ = {lon}. You steer the compass course Kk = {Kk}, and the variation "
            "is {var}. The ship's clock keeps zone time, and shows {tx} on {ship_date}. You take the Sun's bearing by "
            "the magnetic compass: ωk = {by_compass}. At that moment the chronometer, which has a 12-hour dial, reads "
            "tk = {tk}. Its correction is St = {St}. Find the true bearing by ABC. Then find the deviation, the "
            f"magnetic course and the true course. {_ABC_EXACTLY}"
        ),
        work=_work_from_chronometer,
        almanac=lambda givens: chapter_10.extracts("Sun", givens["ut"]),
        asks=(chapter_10.UT, *_FROM_THE_ALMANAC, *_ABC, _TOTAL, _DEVIATION, *_COURSES),
    ),
)
