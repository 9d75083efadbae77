"""The sextant."""

from dataclasses import replace
from datetime import timedelta

from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial import sextant_work
from nautika_lib.celestial.sextant_scales import Scales
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Values
from nautika_lib.homework.situations import Ship, at_local_hour, in_twilight, observe, sight_givens
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.times import seconds_of_day
from nautika_lib.notation.units import ANGLE, ARCMIN, CLOCK, CLOCK_CORRECTION, CORRECTION, INTERVAL
from nautika_lib.spherical import cos, sin
from nautika_lib.worksheet import Worksheet

_CHECKS = (1, 2, 3)
_SIGHTS = (1, 2, 3, 4, 5)
_CERTIFIED_AT = (0, 30, 60, 90, 120)
_SPLIT = (43.51, 16.44)

_DRUM_OFF_THE_ARC = "Off the arc, the drum counts backward. The size of the reading is 60′ minus the drum's number."
_BAD_SIGHT_KEPT = "That is the mean of all five sights. Leave out the bad sight: its time and also its reading."


def _horizon_reading(number: int) -> Ask:
    def if_off_the_arc(lines: Values, value: float) -> float | None:
        return value if lines[f"reading_{number}"] < 0 else None

    drum = f"drum_{number}"
    mistakes = (
        Mistake(_DRUM_OFF_THE_ARC, lambda v: if_off_the_arc(v, v[drum])),
        Mistake(_DRUM_OFF_THE_ARC, lambda v: if_off_the_arc(v, -v[drum])),
    )
    return Ask(f"reading_{number}", mistakes, steps=0)


def _next_degree(lines: Values) -> float | None:
    return lines["Vo"] + 1 if Scales.at(60 * lines["Vo"]).minutes >= 30 else None


_INDEX_CORRECTION = Ask(
    "ki", (Mistake("That is the index error. The correction has the opposite sign.", lambda v: v["IE"]),), steps=0
)
_MEASURED = Ask(
    "Vi",
    (
        Mistake("Add the index correction ki with its own sign.", lambda v: v["Vi"] - 2 * v["ki"] / 60),
        Mistake("Add the eccentricity correction ke with its own sign.", lambda v: v["Vi"] - 2 * v["ke"] / 60),
        Mistake("That is the sextant reading. Add ki and ke to it.", lambda v: v["Vo"]),
    ),
    steps=0,
)
_OFF_THE_ARC = Ask("b", (Mistake(_DRUM_OFF_THE_ARC, lambda v: v["drum"]),), steps=0)
_ERROR_BY_SUN = Ask(
    "IE",
    (
        Mistake("That is the whole difference a − b. The index error is half of it.", lambda v: 2 * v["IE"]),
        Mistake(
            "The sign is wrong. The index error is (a − b) / 2, with the reading on the arc first.", lambda v: -v["IE"]
        ),
    ),
)
_UNIVERSAL_TIME = Ask(
    "UT",
    (
        Mistake("Add the chronometer correction St with its own sign.", lambda v: v["UT"] - 2 * v["St"]),
        Mistake("That is the chronometer's time. Add the correction St to it.", lambda v: v["tk"]),
    ),
    steps=0,
)


def _drum(reading_arcmin: float) -> str:
    return ARCMIN.write(Scales.at(reading_arcmin).drum_arcmin)


def _deal_star(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    star = draw.choice("star", sorted(ship.stars()))
    sight = observe(draw, ship, star)
    scales = Scales.at(60 * float(sight.altitude))
    # Halfway between two lines of the arc, neither is clearly the nearest.
    if 25 <= scales.minutes < 35:
        return None
    first = draw.signed("first check", 0.1, 0.2, 0.1)
    second = draw.number("second check", -0.2, 0.2, 0.1)
    scatter = (first, second, -first - second)
    error = -float(sight.index_arcmin)
    drums = {f"drum_{number}": _drum(error + miss) for number, miss in zip(_CHECKS, scatter, strict=True)}
    return {
        **ship.givens(),
        **drums,
        "body": star,
        "degree": str(round(float(sight.altitude))),
        "minute": str(scales.minutes),
        "tenth": str(scales.tenths),
        "ke": CORRECTION.write(sight.eccentricity_arcmin),
    }


def _work_star(givens: Givens, sheet: Worksheet) -> None:
    index = sextant_work.index_by_horizon([givens[f"drum_{number}"] for number in _CHECKS], sheet=sheet)
    reading = sextant_work.reading_of(int(givens["degree"]), int(givens["minute"]), int(givens["tenth"]))
    reading = sheet.line("Vo", "Vo", reading, ANGLE, "sextant reading", "arc, drum and vernier")
    sextant_work.measured_altitude(reading, index.arcmin, givens["ke"], sheet=sheet)


def _two_suns(draw: Draw, ship: Ship, index_arcmin: float) -> Givens:
    radius = round(float(place("Sun", ship.ut).sd_arcmin), 1)
    # An observer tends to leave the same small gap, or the same overlap, at both contacts.
    diameter = 2 * radius + draw.choice("gap", (-0.2, 0, 0.2))
    error = -index_arcmin
    return {"on": _drum(error + diameter), "off": _drum(error - diameter)}


def _deal_sun(draw: Draw) -> Givens | None:
    ship = at_local_hour(draw, 8, 16)
    if not ship.has_above("Sun", 20) or ship.has_above("Sun", 70):
        return None
    altitude, _ = ship.sees("Sun")
    # Halfway between two columns of the certificate, neither is clearly the nearest.
    if 13 < altitude % 30 < 17:
        return None
    step = draw.signed("certificate", 0.1, 0.2, 0.1)
    certificate = {f"ke_{angle}": CORRECTION.write(step * angle / 30) for angle in _CERTIFIED_AT}
    sight = observe(draw, ship, "Sun", limb="lower", eccentricity_arcmin=step * round(altitude / 30))
    suns = _two_suns(draw, ship, float(sight.index_arcmin))
    return {**ship.givens(), **certificate, **suns, "Vo": ANGLE.write(sight.altitude)}


def _work_sun(givens: Givens, sheet: Worksheet) -> None:
    index = sextant_work.index_by_sun(givens["on"], givens["off"], sheet=sheet)
    nearest_column = 30 * round(ANGLE.read(givens["Vo"]) / 30)
    sextant_work.measured_altitude(givens["Vo"], index.arcmin, givens[f"ke_{nearest_column}"], sheet=sheet)


def _deal_five_sights(draw: Draw) -> Givens | None:
    earliest = draw.choice("morning or afternoon", (8, 14))
    ship = at_local_hour(draw, earliest, earliest + 2)
    if not ship.has_above("Sun", 15) or ship.ut.hour in (0, 23):
        return None
    sight = observe(draw, ship, "Sun", limb="lower")
    _, azimuth = ship.sees("Sun")
    arcmin_a_minute = 15 * cos(ship.lat) * sin(azimuth)
    bad = draw.integer("bad sight", 2, 4)
    givens = {**ship.givens(), **sight_givens(sight), "bad": str(bad)}
    for number in _SIGHTS:
        seconds = 60 * (number - 3) + draw.integer(f"second {number}", -4, 4)
        miss = draw.number(f"miss {number}", -0.3, 0.3, 0.1)
        if number == bad:
            miss += draw.choice("misreading", (-10, 10))
        change = arcmin_a_minute * seconds / 60 + miss
        givens[f"tk_{number}"] = CLOCK.write(seconds_of_day(sight.time) + seconds)
        givens[f"Vo_{number}"] = ANGLE.write(float(sight.altitude) + change / 60)
    return givens


def _work_five_sights(givens: Givens, sheet: Worksheet) -> None:
    bad = givens["bad"]
    sheet.given("bad_tk", "left out", givens[f"tk_{bad}"], CLOCK, "time of the bad sight")
    sheet.given("bad_Vo", "left out", givens[f"Vo_{bad}"], ANGLE, "reading of the bad sight")
    good = [(givens[f"tk_{number}"], givens[f"Vo_{number}"]) for number in _SIGHTS if number != int(bad)]
    mean = sextant_work.mean_of_sights(good, givens["St"], sheet=sheet)
    sextant_work.measured_altitude(mean.reading, givens["ki"], givens["ke"], sheet=sheet)


def _with_the_bad_sight(key: str) -> Mistake:
    return Mistake(_BAD_SIGHT_KEPT, lambda v: (4 * v[key] + v[f"bad_{key}"]) / 5)


def _deal_artificial_horizon(draw: Draw) -> Givens | None:
    nearby = at_local_hour(draw, 8.5, 15.5, "the southern Adriatic")
    lat, lon = _SPLIT
    ashore = replace(nearby, lat=lat, lon=lon)
    if not ashore.has_above("Sun", 20) or ashore.has_above("Sun", 57):
        return None
    sight = observe(draw, ashore, "Sun", limb="lower", horizon="artificial", eye_m=None)
    stopwatch_s = draw.integer("stopwatch", 25, 110)
    stopped = sight.time + timedelta(seconds=stopwatch_s)
    place_and_time = {name: text for name, text in ashore.givens().items() if name != "waters"}
    return {
        **place_and_time,
        **_two_suns(draw, ashore, float(sight.index_arcmin)),
        "Vo": ANGLE.write(sight.altitude),
        "ke": CORRECTION.write(sight.eccentricity_arcmin),
        "St": CLOCK_CORRECTION.write(sight.chronometer_s),
        "stopwatch": INTERVAL.write(stopwatch_s),
        "stopped": CLOCK.write(seconds_of_day(stopped)),
    }


def _work_artificial_horizon(givens: Givens, sheet: Worksheet) -> None:
    index = sextant_work.index_by_sun(givens["on"], givens["off"], sheet=sheet)
    sextant_work.measured_altitude(givens["Vo"], index.arcmin, givens["ke"], artificial_horizon=True, sheet=sheet)
    sextant_work.time_by_stopwatch(givens["stopped"], givens["stopwatch"], givens["St"], sheet=sheet)


_TWO_SUNS = (
    "You find the index error by the Sun. When the two Suns touch on the arc, the drum shows {on}. "
    "When they touch off the arc, the drum shows {off}."
)
_CERTIFICATE = ", ".join(f"{{ke_{angle}}} at {angle}°" for angle in _CERTIFIED_AT)
_FIVE_SIGHTS = "; ".join(f"{{Vo_{number}}} at {{tk_{number}}}" for number in _SIGHTS)

PROBLEMS = (
    Problem(
        name="reading the sextant",
        deal=_deal_star,
        statement=(
            "It is twilight on {date}, in {waters}. You check the sextant on the horizon three times. The index mark "
            "is very near 0°, and the drum shows {drum_1}, {drum_2} and {drum_3}. Then you bring {body} down to the "
            "horizon. The line of the arc that is nearest to the index mark is {degree}°. The last line of the drum "
            "that the vernier's 0 has reached is {minute}. Line {tenth} of the vernier is level with a line of the "
            "drum. The certificate gives ke = {ke}. Find the index correction and the measured altitude."
        ),
        work=_work_star,
        asks=(
            *(_horizon_reading(number) for number in _CHECKS),
            Ask("IE", (Mistake("That is the sum of the three readings. Divide it by 3.", lambda v: 3 * v["IE"]),)),
            _INDEX_CORRECTION,
            Ask(
                "Vo",
                (
                    Mistake(
                        "The drum shows more than 30′, so the mark has not reached the nearest degree.", _next_degree
                    ),
                ),
                steps=0,
            ),
            _MEASURED,
        ),
        by_calculator=False,
    ),
    Problem(
        name="index error by the Sun",
        deal=_deal_sun,
        statement=(
            f"It is {{date}}, in {{waters}}. {_TWO_SUNS} As a check, find the Sun's semidiameter from these readings. "
            "Then you bring the Sun's lower limb down to the horizon, and read Vo = {Vo}. The certificate gives ke as "
            f"{_CERTIFICATE}. Use the value for the nearest angle. Find the measured altitude."
        ),
        work=_work_sun,
        asks=(
            _OFF_THE_ARC,
            Ask("r", (Mistake("That is the Sun's whole diameter. Divide a + b by 4.", lambda v: 2 * v["r"]),)),
            _ERROR_BY_SUN,
            _INDEX_CORRECTION,
            Ask("ke", steps=0),
            _MEASURED,
        ),
        by_calculator=False,
    ),
    Problem(
        name="five sights of the Sun",
        deal=_deal_five_sights,
        statement=(
            "On {date}, in {waters}, you take five sights of the Sun's lower limb. The chronometer has a 24-hour "
            f"display. These are the readings and the chronometer's times: {_FIVE_SIGHTS}. One reading is bad. Find "
            "it, and leave that sight out. Take the mean of the other four. With St = {St}, ki = {ki} and ke = {ke}, "
            "find the universal time and the measured altitude."
        ),
        work=_work_five_sights,
        asks=(
            Ask("tk", (_with_the_bad_sight("tk"),)),
            _UNIVERSAL_TIME,
            Ask("Vo", (_with_the_bad_sight("Vo"),)),
            _MEASURED,
        ),
        by_calculator=False,
    ),
    Problem(
        name="artificial horizon",
        deal=_deal_artificial_horizon,
        statement=(
            f"On {{date}} you practise on land in Split. {_TWO_SUNS} Then you take the Sun's lower limb with an "
            "artificial horizon, and read Vo = {Vo}. The certificate gives ke = {ke}. You start a stopwatch at the "
            "moment of the sight. You stop it when the chronometer, which has a 24-hour display, shows {stopped}. The "
            "stopwatch then shows {stopwatch}. The chronometer correction is St = {St}. Find the apparent altitude "
            "of the lower limb, and the universal time of the sight."
        ),
        work=_work_artificial_horizon,
        asks=(
            _OFF_THE_ARC,
            _ERROR_BY_SUN,
            _INDEX_CORRECTION,
            _MEASURED,
            Ask(
                "Va",
                (
                    Mistake("An artificial horizon gives twice the altitude. Divide Vi by 2.", lambda v: v["Vi"]),
                    Mistake(
                        "You divided by 2 too early. First add ki and ke to the whole reading, and then divide.",
                        lambda v: v["Vo"] / 2 + (v["ki"] + v["ke"]) / 60,
                    ),
                ),
            ),
            Ask(
                "tk",
                (
                    Mistake(
                        "The sight was before you read the chronometer, so subtract the stopwatch's time.",
                        lambda v: v["stopped"] + v["stopwatch"],
                    ),
                ),
                steps=0,
            ),
            _UNIVERSAL_TIME,
        ),
        by_calculator=False,
    ),
)
