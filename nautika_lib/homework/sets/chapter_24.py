"""A day's work at sea."""

from dataclasses import dataclass, replace
from datetime import timedelta

from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.timekeeping import rate_chronometer
from nautika_lib.celestial.days_work import current_found, noon_lines
from nautika_lib.celestial.latitude import meridian_latitude
from nautika_lib.celestial.sight import LineOfPosition, work_sight
from nautika_lib.homework import sight_asks
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Values, tagged
from nautika_lib.homework.sets import chapter_10, chapter_13, chapter_15
from nautika_lib.homework.sight_asks import MILES_AS_LONGITUDE, SIGNS
from nautika_lib.homework.situations import Ship, at_local_hour, observe, sight_givens
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.times import format_date, format_time, parse_time, to_second
from nautika_lib.notation.units import ANGLE, AZIMUTH, CLOCK_CORRECTION, CORRECTION, LATITUDE, LONGITUDE, MILES
from nautika_lib.spherical import along_rhumb, cos, sin
from nautika_lib.tables.page import Page
from nautika_lib.terrestrial.sailings import sail
from nautika_lib.worksheet import Worksheet

_NARROW_WATERS = "the southern Adriatic"
"""A run of some hours could end on land there."""


def _deal_rate(draw: Draw) -> Givens:
    first_day = at_local_hour(draw, 12, 12).ut.date()
    between = draw.integer("between", 8, 21)
    since = draw.integer("since", 6, 19)
    old = draw.signed("St", 15, 150, 1)
    new = old + round(between * draw.signed("rate", 0.6, 3.4, 0.01))
    return {
        "day1": format_date(first_day),
        "day2": format_date(first_day + timedelta(days=between)),
        "day3": format_date(first_day + timedelta(days=between + since)),
        "St1": CLOCK_CORRECTION.write(old),
        "St2": CLOCK_CORRECTION.write(new),
    }


def _rate(givens: Givens, sheet: Worksheet) -> object:
    first = (givens["day1"], givens["St1"])
    second = (givens["day2"], givens["St2"])
    return rate_chronometer(first, second, givens["day3"], sheet=sheet)


def _deal_current(draw: Draw) -> Givens | None:
    ship = at_local_hour(draw, 12, 12)
    toward = draw.integer("set", 0, 359)
    if ship.waters == _NARROW_WATERS or not 15 < toward % 90 < 75:
        return None
    hours = draw.number("hours", 9, 24, 0.5)
    drift_nm = hours * draw.number("rate", 0.4, 1.4, 0.01)
    lat, lon = along_rhumb(ship.lat, ship.lon, toward, drift_nm)
    return {**ship.givens(), "lat_fix": LATITUDE.write(lat), "lon_fix": LONGITUDE.write(lon), "hours": f"{hours:g} h"}


def _current(givens: Givens, sheet: Worksheet) -> object:
    reckoning = (givens["lat"], givens["lon"])
    fix = (givens["lat_fix"], givens["lon_fix"])
    return current_found(reckoning, fix, givens["hours"], sheet=sheet)


@dataclass(frozen=True)
class _Forenoon:
    early: Ship
    """At the forenoon sight."""
    believed: Ship
    """Where she was then thought to be."""
    noon: Ship
    run: Givens


def _forenoon(draw: Draw) -> _Forenoon | None:
    course = draw.integer("course", 0, 359)
    if not 10 < course % 90 < 80:
        return None
    midday = at_local_hour(draw, 12, 12)
    if midday.waters == _NARROW_WATERS:
        return None
    hours = draw.number("hours", 2.4, 3.4, 0.001)
    speed = draw.integer("speed", 9, 16)
    lat, lon = along_rhumb(midday.lat, midday.lon, course, -speed * hours)

    noon = chapter_15.on_meridian(midday, "Sun")
    early = Ship(noon.waters, lat, lon, to_second(noon.ut - timedelta(hours=hours)))
    if not 0 < early.ut.hour < 20:
        return None
    noon_altitude, _ = noon.sees("Sun")
    if noon_altitude >= 78 or abs(place("Sun", noon.ut).dec) < 3:
        return None
    altitude, azimuth = early.sees("Sun")
    if altitude <= 15 or sin(azimuth) <= 0.6:
        return None
    run = {"K": f"{course:03}°", "D": MILES.write(speed * hours)}
    return _Forenoon(early, chapter_13.reckoned(draw, early), noon, run)


def _deal_crossing(draw: Draw) -> Givens | None:
    forenoon = _forenoon(draw)
    if forenoon is None:
        return None
    line = chapter_13.perfect_line(forenoon.early, forenoon.believed, "Sun")
    return {
        **forenoon.believed.givens(),
        **forenoon.run,
        "omega": AZIMUTH.write(line.azimuth),
        "dV": CORRECTION.write(line.intercept_arcmin),
        "noon": LATITUDE.write(forenoon.noon.lat),
    }


def _run_to_noon(givens: Givens, sheet: Worksheet) -> tuple[float, float]:
    start = (givens["lat"], givens["lon"])
    end = sail(start, givens["K"], givens["D"], "mid-latitude", sheet=sheet.part("The run to noon"))
    return float(end.lat), float(end.lon)


def _crossing(givens: Givens, sheet: Worksheet) -> object:
    azimuth = sheet.given("omega", "ω", givens["omega"], AZIMUTH, "azimuth of the forenoon Sun")
    intercept = sheet.given("dV", "ΔV", givens["dV"], CORRECTION, "intercept of the forenoon Sun")
    line = LineOfPosition("Sun", azimuth, intercept)
    reckoning = _run_to_noon(givens, sheet)
    return noon_lines(sheet.part("The noon position"), line, reckoning, givens["noon"])


def _deal_day(draw: Draw) -> Givens | None:
    forenoon = _forenoon(draw)
    if forenoon is None:
        return None
    first = observe(draw, forenoon.early, "Sun", limb="lower")
    second = observe(draw, forenoon.noon, "Sun", limb="lower")
    return {
        **forenoon.believed.givens(),
        **forenoon.run,
        **sight_givens(first),
        "Vo2": ANGLE.write(second.altitude),
        "ut2": format_time(forenoon.noon.ut),
        "bearing": chapter_15.bearing_of(forenoon.noon, "Sun"),
    }


def _day(givens: Givens, sheet: Worksheet) -> object:
    sight = chapter_13.given_sight(givens, "Sun", limb="lower")
    line = work_sight(sight, givens["lat"], givens["lon"], sheet=sheet.part("", "1")).line
    reckoning = _run_to_noon(givens, sheet)

    part = sheet.part("The noon sight", "2")
    noon = parse_time(givens["ut2"])
    altitude = replace(sight, altitude=givens["Vo2"]).true_altitude("Sun", noon, part)
    dec = chapter_15.noon_declination(part, noon)
    lat = meridian_latitude(altitude, dec, givens["bearing"], sheet=part).lat
    return noon_lines(sheet.part("The noon position"), line, reckoning, float(lat))


def _day_extracts(givens: Givens) -> tuple[Page, ...]:
    forenoon = chapter_10.extracts("Sun", givens["ut"])
    # The noon sight needs no hour angle, and so no increments.
    hours, _, corrections = chapter_10.extracts("Sun", givens["ut2"])
    return (*forenoon, hours, corrections)


def _longitude_after(v: Values, east_nm: float) -> float:
    return v["lon1"] + east_nm / cos(v["lat_mid"]) / 60


def _forenoon_line(v: Values) -> tuple[float, float]:
    """Its azimuth and intercept, which are given in one problem and worked in the other."""
    if "omega_1" in v:
        return v["omega_1"], v["dV_1"]
    return v["omega"], v["dV"]


def _northing_added(v: Values) -> float:
    azimuth, intercept = _forenoon_line(v)
    return (intercept + v["north"] * cos(azimuth)) / sin(azimuth)


def _from_the_other_axis(v: Values) -> float:
    """The course with the angles from the meridian and from the parallel exchanged."""
    quadrant_start = v["K"] // 90 * 90
    return quadrant_start + 90 - v["K"] % 90


_RATE = (
    Ask(
        "rate",
        (
            Mistake(
                "The rate is the later correction minus the earlier one, divided by the days.", lambda v: -v["rate"]
            ),
            Mistake(
                "That is the whole change. Divide it by the days between the signals.", lambda v: v["St_2"] - v["St_1"]
            ),
        ),
        steps=5,
        label="daily rate of the chronometer, + if it loses",
    ),
    Ask(
        "St_now",
        (
            Mistake(
                "The correction goes on changing the same way. Add the rate times the days, with its sign.",
                lambda v: v["St_2"] - v["rate"] * v["since"],
            ),
            Mistake("That is the correction at the last signal. Carry it forward with the rate.", lambda v: v["St_2"]),
            Mistake(
                "Start from the last signal, and count only the days since that signal.",
                lambda v: v["St_2"] + v["rate"] * (v["between"] + v["since"]),
            ),
            Mistake(
                "Start from the last signal, and count only the days since that signal.",
                lambda v: v["St_1"] + v["rate"] * v["since"],
            ),
        ),
        label="chronometer correction on the last date",
    ),
)
_REVERSED = (
    "This points the wrong way. The current goes from the dead reckoning to the fix, "
    "so take the fix minus the dead reckoning, with north and east as plus."
)
_CURRENT = (
    Ask(
        "dlat",
        (Mistake(_REVERSED, lambda v: -v["dlat"]),),
        steps=0,
        label="difference of latitude from the reckoning to the fix, + north",
    ),
    Ask(
        "R",
        (
            Mistake(_REVERSED, lambda v: -v["R"]),
            Mistake("That is minutes of longitude. Multiply them by cos φs to get miles.", lambda v: v["dlon"]),
            Mistake("Δλ was divided by cos φs. Multiply it to get miles.", lambda v: v["dlon"] / cos(v["lat_mid"])),
        ),
        label="departure from the reckoning to the fix, + east",
    ),
    Ask(
        "K",
        (
            Mistake(
                "That is only the angle from the meridian. Sketch the direction to find its quadrant.",
                lambda v: v["K_acute"],
            ),
            Mistake(_REVERSED, lambda v: v["K"] + 180),
            Mistake("The tangent was inverted. It is R divided by Δφ.", _from_the_other_axis),
        ),
        steps=10,
        label="set of the current",
    ),
    Ask("D", label="drift, the distance from the reckoning to the fix"),
    Ask("rate", (Mistake("The rate is the drift divided by the hours.", lambda v: v["hours"] / v["D"]),)),
)
_SINE_FOR_COSINE = "The sine and the cosine were exchanged. Δφ is D cos K, and R is D sin K."
_RUN = (
    Ask(
        "lat2",
        (
            Mistake(SIGNS, lambda v: v["lat1"] - v["dlat"] / 60),
            Mistake(_SINE_FOR_COSINE, lambda v: v["lat1"] + v["R"] / 60),
        ),
        label="dead-reckoning latitude at noon",
    ),
    Ask(
        "lon2",
        (
            Mistake(SIGNS, lambda v: v["lon1"] - v["dlon"] / 60),
            Mistake(_SINE_FOR_COSINE, lambda v: _longitude_after(v, v["dlat"])),
            Mistake(MILES_AS_LONGITUDE, lambda v: v["lon1"] + v["R"] / 60),
        ),
        steps=2,
        label="dead-reckoning longitude at noon",
    ),
)
_NOT_CARRIED = (
    "That is measured from the forenoon position. Carry the line forward: measure from the reckoning at noon."
)
_NOON = (
    Ask(
        "north",
        (Mistake(SIGNS, lambda v: -v["north"]), Mistake(_NOT_CARRIED, lambda v: 60 * (v["lat_fix"] - v["lat1"]))),
        label="difference of latitude from the noon reckoning to the fix, + north",
    ),
    Ask(
        "east",
        (Mistake("Subtract Δφ cos ω from ΔV, and keep the sign of each.", _northing_added),),
        steps=2,
        label="departure from the noon reckoning to the fix, + east",
    ),
    Ask(
        "lon_fix",
        (
            Mistake(MILES_AS_LONGITUDE, lambda v: v["lon_dr"] + v["east"] / 60),
            Mistake(SIGNS, lambda v: v["lon_dr"] - v["east_arc"] / 60),
            Mistake(_NOT_CARRIED, lambda v: v["lon1"] + v["east_arc"] / 60),
        ),
        steps=2,
        label="longitude of the noon position",
    ),
)
_FORENOON_SIGHT = (
    sight_asks.UT,
    chapter_15.TRUE_OF_SUN,
    sight_asks.LOCAL_SUN,
    chapter_15.SUNS_DECLINATION,
    sight_asks.COMPUTED,
    sight_asks.DIRECTION,
    sight_asks.INTERCEPT,
)
_NOON_SIGHT = (chapter_15.TRUE_OF_SUN, chapter_15.NOON_DECLINATION, chapter_15.LATITUDE_FROM_ALTITUDE)

PROBLEMS = (
    Problem(
        name="chronometer rate",
        deal=_deal_rate,
        statement=(
            "You checked the chronometer by two time signals, both at 12:00 UT. On {day1} its correction was {St1}. "
            "On {day2} it was {St2}. Then the radio failed. Find the daily rate, in seconds a day, to two decimals. "
            "Then find the correction at 12:00 UT on {day3}."
        ),
        work=_rate,
        asks=_RATE,
        by_calculator=False,
    ),
    Problem(
        name="set and rate",
        deal=_deal_current,
        statement=(
            "You are in {waters}. Your last fix was {hours} ago. Your dead reckoning is now {lat} {lon}. "
            "A new fix by the stars, for the same moment, is {lat_fix} {lon_fix}. Use mid-latitude sailing to find "
            "the set K and the drift D of the current. Then find its rate."
        ),
        work=_current,
        asks=_CURRENT,
        with_tables=False,
    ),
    Problem(
        name="noon position",
        deal=_deal_crossing,
        statement=(
            "You are in {waters}. In the forenoon you take a sight of the Sun, and work it from the dead reckoning "
            "{lat} {lon}. It gives ω = {omega} and ΔV = {dV}. From then until noon the ship runs {D} on course {K}. "
            "The noon sight gives the latitude {noon}. Find the dead reckoning at noon, by mid-latitude sailing. "
            "Then find the longitude of the noon position."
        ),
        work=_crossing,
        asks=(*_RUN, *_NOON),
        with_tables=False,
    ),
    Problem(
        name="Sun, run, Sun",
        deal=_deal_day,
        statement=(
            "The date at Greenwich is {date}. In the forenoon your dead reckoning is {lat} {lon}, and you take the "
            "Sun's lower limb. The chronometer reads tk = {tk} (24-hour time), and its correction is St = {St}. "
            "The sextant reads Vo = {Vo}. From then until noon the ship runs {D} on course {K}. The UT of noon is {ut2}. "
            "The Sun then bears {bearing}, and the sextant reads {Vo2} for its lower limb. For both sights, the height "
            "of eye is {eye}, ki = {ki} and ke = {ke}. Work the forenoon sight. Find the dead reckoning at noon, by "
            "mid-latitude sailing. Find the latitude from the noon sight. Then find the longitude of the noon position."
        ),
        work=_day,
        asks=(
            *tagged("1", *_FORENOON_SIGHT, whose="forenoon sight"),
            *_RUN,
            *tagged("2", *_NOON_SIGHT, whose="noon sight"),
            *_NOON,
        ),
        almanac=_day_extracts,
    ),
)
