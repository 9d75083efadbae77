"""Angles, time and distance; reading a table."""

import math

from nautika_lib.homework import passages
from nautika_lib.homework.passages import Box, ends, place_in
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Values, tagged
from nautika_lib.homework.variants import Draw
from nautika_lib.tables.catalogue import table
from nautika_lib.terrestrial.measures import arrival, differences, distance_run, run_by_table
from nautika_lib.worksheet import Worksheet

# Open water for the start, and for the arrival.
_CROSSINGS: dict[str, tuple[Box, Box]] = {
    "the Atlantic, northward over the equator": ((-9, -5, -27, -22), (4, 9, -36, -30)),
    "the Indian Ocean, southward over the equator": ((3, 8, 58, 63), (-10, -6, 81, 88)),
    "the North Pacific, eastward over the date line": ((36, 40, 171, 178), (42, 46, -177, -170)),
    "the South Pacific, westward over the date line": ((-32, -29, -174, -170), (-28, -25, 173, 177)),
}
# Each port's miles from Split, and the hours by which its clocks are ahead.
_PORTS = (("Piraeus", 640, 1), ("Limassol", 1060, 1), ("Istanbul", 930, 2), ("Lisbon", 1830, -1))
_CLOCKS = {1: "one hour ahead of", 2: "two hours ahead of", -1: "one hour behind"}
_HOUR_S = 3600


def _deal_crossing(draw: Draw) -> Givens:
    waters = draw.choice("crossing", tuple(_CROSSINGS))
    start, end = _CROSSINGS[waters]
    return {"waters": waters, **place_in(draw, start, 1), **place_in(draw, end, 2)}


def _with_tenths(draw: Draw, name: str, low: int, high: int) -> str:
    whole = draw.integer(name, low, high)
    tenths = draw.integer(f"tenths of {name}", 2, 9)
    return f"{whole}.{tenths}"


def _deal_run(draw: Draw) -> Givens:
    return {"b": _with_tenths(draw, "speed", 16, 37) + " kn", "t": _with_tenths(draw, "time", 21, 58) + " min"}


def _deal_passage(draw: Draw) -> Givens:
    port, distance, shift = draw.choice("port", _PORTS)
    detour = draw.integer("detour", 0, 60)
    hour = draw.integer("hour", 5, 22)
    minute = 5 * draw.integer("minute", 0, 11)
    return {
        "port": port,
        "D": f"{distance + detour} M",
        "b": f"{draw.number('speed', 11, 19, 0.1):.1f} kn",
        "start": f"{hour:02}:{minute:02}",
        "shift": f"{shift:+}",
        "clocks": _CLOCKS[shift],
    }


def _deal_look_up(draw: Draw) -> Givens:
    low_minutes = 10 * draw.integer("tens", 0, 5) + draw.integer("units", 2, 8)
    return {
        "low": f"{draw.integer('low', 1, 4)}°{low_minutes:02}′",
        "V": f"{draw.integer('degrees', 30, 75)}°{draw.integer('minutes', 15, 55)}′",
        "HP": _with_tenths(draw, "parallax", 54, 60) + "′",
    }


def _work_look_up(givens: Givens, sheet: Worksheet) -> object:
    table(37).look_up(givens["low"], sheet=sheet.part("Table 37", "a"))
    return table(35).look_up(givens["V"], givens["HP"], sheet=sheet.part("Table 35", "b"))


def _nearest_entry(values: Values) -> float:
    knots = math.floor(values["b"] + 0.5)
    minutes = math.floor(values["t"] + 0.5)
    return float(distance_run(knots, minutes))


_ONE_TENTH = "The margin gives the distance for one tenth. Multiply it by your number of tenths."
_RUN_BY_TABLE = (
    Ask(
        "entry",
        (Mistake("Enter the table with the whole numbers below yours, not with the nearest ones.", _nearest_entry),),
        steps=0,
    ),
    Ask("for_knots", (Mistake(_ONE_TENTH, lambda v: distance_run(0.1, math.floor(v["t"]))),), steps=6),
    Ask("for_minutes", (Mistake(_ONE_TENTH, lambda v: distance_run(math.floor(v["b"]), 0.1)),), steps=6),
    # The entry is rounded to 0.1 M, so a calculator's product may be 0.06 M from the sum.
    Ask(
        "D",
        (Mistake("An hour has 60 minutes, so divide the minutes by 60, not by 100.", lambda v: v["b"] * v["t"] / 100),),
        steps=65,
    ),
)


def _decimals_as_minutes(values: Values) -> float:
    """45.52 hours read as 45 h 52 min."""
    fraction, whole_hours = math.modf(values["hours"])
    minutes = 100 * fraction
    return _HOUR_S * whole_hours + 60 * minutes


def _clocks_changed_backward(values: Values) -> float:
    return values["ETA"] - 2 * _HOUR_S * values["shift"]


_TIME_OF_ARRIVAL = (
    Ask("hours"),
    Ask(
        "t",
        (
            Mistake(
                "Decimals of an hour are not minutes: 0.5 h is 30 minutes, not 50. Multiply the fraction by 60.",
                _decimals_as_minutes,
            ),
        ),
    ),
    Ask(
        "ETA",
        (
            Mistake(
                "The clocks at your port of arrival are ahead, so they show a later time. Add the difference.",
                lambda v: _clocks_changed_backward(v) if v["shift"] > 0 else None,
            ),
            Mistake(
                "The clocks at your port of arrival are behind, so they show an earlier time. Subtract the difference.",
                lambda v: _clocks_changed_backward(v) if v["shift"] < 0 else None,
            ),
            Mistake(
                "That is the time by the clocks in Split. Change it to the local time of your port of arrival.",
                lambda v: v["ETA"] - _HOUR_S * v["shift"],
            ),
        ),
        label="local time of arrival",
    ),
)


def _step_added(values: Values) -> float | None:
    """The result, if a negative step down the page is taken as positive."""
    if values["step_1"] >= 0:
        return None
    return values["value"] - 2 * values["step_1"]


_SHRINKS = "The entries get smaller down the page, so the step down the page is negative and makes the result smaller."
_INTERPOLATION = (
    *tagged(
        "a",
        Ask("entry", steps=0, label="entry of table 37 in the row just before your Va"),
        Ask("step_1", (Mistake(_SHRINKS, lambda v: -v["step_1"]),), label="step down the page of table 37"),
        Ask("value", (Mistake(_SHRINKS, _step_added),), label="result from table 37"),
    ),
    *tagged(
        "b",
        Ask(
            "value",
            (
                Mistake(
                    "The step across the page was left out. Interpolate between the columns too.",
                    lambda v: v["value"] - v["step_2"],
                ),
                Mistake(
                    "The step down the page was left out. Interpolate between the rows too.",
                    lambda v: v["value"] - v["step_1"],
                ),
                Mistake(_SHRINKS, _step_added),
            ),
            label="result from table 35",
        ),
    ),
)

PROBLEMS = (
    Problem(
        name="differences of latitude and longitude",
        deal=_deal_crossing,
        statement=(
            "A ship crosses {waters}. It starts in {lat1} {lon1} and arrives in {lat2} {lon2}. "
            "Find the difference of latitude Δφ and the difference of longitude Δλ. Give both in minutes, with their signs."
        ),
        work=lambda givens, sheet: differences(*ends(givens), sheet=sheet),
        asks=(passages.LATITUDE_OVER_THE_EQUATOR, passages.LONGITUDE_OVER_THE_DATE_LINE),
        by_calculator=False,
    ),
    Problem(
        name="distance run by table 1",
        deal=_deal_run,
        statement=(
            "A fast ferry left the harbour of Split {t} ago. Its speed is {b}. Find the distance run. "
            "Use table 1 for the whole numbers, and tables 1b and 1c for the tenths."
        ),
        work=lambda givens, sheet: run_by_table(givens["b"], givens["t"], sheet=sheet),
        asks=_RUN_BY_TABLE,
        by_calculator=False,
    ),
    Problem(
        name="time of arrival",
        deal=_deal_passage,
        statement=(
            "You leave Split at {start} and go to {port}. The route is {D} long, and your speed is {b}. "
            "The clocks in {port} are {clocks} the clocks in Split. "
            "How long are you under way? What time do the clocks in {port} show when you arrive?"
        ),
        work=lambda givens, sheet: arrival(givens["start"], givens["D"], givens["b"], givens["shift"], sheet=sheet),
        asks=_TIME_OF_ARRIVAL,
        by_calculator=False,
    ),
    Problem(
        name="interpolation",
        deal=_deal_look_up,
        statement=(
            "You do not need to know yet what these tables mean. (a) Interpolate in table 37 for Va = {low}. "
            "Give the entry in the row just before your Va, the step with its sign, and the result. "
            "All three are in minutes and seconds of arc. "
            "(b) Interpolate in table 35 for Va = {V} and πh = {HP}. Give only the result."
        ),
        work=_work_look_up,
        asks=_INTERPOLATION,
        by_calculator=False,
    ),
)
