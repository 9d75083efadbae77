"""Angles, time and distance; reading a table."""

from nautika_lib.homework.passages import ends, place_in
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, tagged
from nautika_lib.homework.variants import Draw
from nautika_lib.tables.catalogue import table
from nautika_lib.terrestrial.measures import arrival, differences, run_by_table
from nautika_lib.worksheet import Worksheet

# Open water on both sides: south, north, west and east of the departure, and then of the arrival.
_CROSSINGS = {
    "the Atlantic, northward over the equator": ((-9, -5, -27, -22), (4, 9, -36, -30)),
    "the Indian Ocean, southward over the equator": ((3, 8, 58, 63), (-10, -6, 81, 88)),
    "the North Pacific, eastward over the date line": ((36, 40, 171, 178), (42, 46, -177, -170)),
    "the South Pacific, westward over the date line": ((-32, -29, -174, -170), (-28, -25, 173, 177)),
}


def _deal_crossing(draw: Draw) -> Givens:
    waters = draw.choice("crossing", tuple(_CROSSINGS))
    start, end = _CROSSINGS[waters]
    return {"waters": waters, **place_in(draw, start, 1), **place_in(draw, end, 2)}


def _with_tenths(draw: Draw, name: str, low: int, high: int) -> str:
    return f"{draw.integer(name, low, high)}.{draw.integer(f'tenths of {name}', 2, 9)}"


def _deal_passage(draw: Draw) -> Givens:
    port, distance, shift = draw.choice(
        "port", (("Piraeus", 640, 1), ("Limassol", 1060, 1), ("Istanbul", 930, 2), ("Lisbon", 1830, -1))
    )
    return {
        "port": port,
        "D": f"{distance + draw.integer('detour', 0, 60)} M",
        "b": f"{draw.number('speed', 11, 19, 0.1):.1f} kn",
        "start": f"{draw.integer('hour', 5, 22):02}:{5 * draw.integer('minute', 0, 11):02}",
        "shift": f"{shift:+}",
        "clocks": f"{('one hour', 'two hours')[abs(shift) - 1]} {'ahead of' if shift > 0 else 'behind'}",
    }


def _deal_look_up(draw: Draw) -> Givens:
    return {
        "low": f"{draw.integer('low', 1, 4)}°{draw.integer('tens', 0, 5)}{draw.integer('units', 2, 8)}′",
        "V": f"{draw.integer('degrees', 30, 75)}°{draw.integer('minutes', 15, 55)}′",
        "HP": _with_tenths(draw, "parallax", 54, 60) + "′",
    }


def _work_look_up(givens: Givens, sheet: Worksheet) -> object:
    table(37).look_up(givens["low"], sheet=sheet.part("Table 37", "a"))
    return table(35).look_up(givens["V"], givens["HP"], sheet=sheet.part("Table 35", "b"))


_BACKWARD = "A difference is arrival minus departure, with south and west negative."

PROBLEMS = (
    Problem(
        name="differences of latitude and longitude",
        deal=_deal_crossing,
        statement="A ship crosses {waters}, from {lat1} {lon1} to {lat2} {lon2}. Find Δφ and Δλ, in minutes.",
        work=lambda g, sheet: differences(*ends(g), sheet=sheet),
        asks=(
            Ask(
                "dlat",
                (
                    Mistake(_BACKWARD, lambda v: -v["dlat"]),
                    Mistake(
                        "On opposite sides of the equator the two latitudes add up.",
                        lambda v: 60 * (abs(v["lat2"]) - abs(v["lat1"])),
                    ),
                ),
                steps=0,
            ),
            Ask(
                "dlon",
                (
                    Mistake(_BACKWARD, lambda v: -v["dlon"]),
                    Mistake(
                        "That is the long way round the world. Add or subtract 360°.",
                        lambda v: 60 * (v["lon2"] - v["lon1"]),
                    ),
                ),
                steps=0,
            ),
        ),
    ),
    Problem(
        name="distance run by table 1",
        deal=lambda draw: {
            "b": _with_tenths(draw, "speed", 16, 37) + " kn",
            "t": _with_tenths(draw, "time", 21, 58) + " min",
        },
        statement="A fast ferry has run for {t} at {b} since it cleared the harbour of Split. Find the distance by table 1.",
        work=lambda g, sheet: run_by_table(g["b"], g["t"], sheet=sheet),
        asks=(
            Ask("entry", steps=0),
            Ask(
                "for_knots",
                (Mistake("The margin is for one tenth. Multiply by your tenths.", lambda v: v["t"] // 1 / 600),),
                steps=6,
            ),
            Ask(
                "for_minutes",
                (Mistake("The margin is for one tenth. Multiply by your tenths.", lambda v: v["b"] // 1 / 600),),
                steps=6,
            ),
            # The entry is rounded to 0.1 M, so a calculator's product may be 0.06 M from the sum.
            Ask(
                "D",
                (
                    Mistake(
                        "Speed is miles an hour, so minutes are divided by 60, not by 100.",
                        lambda v: v["b"] * v["t"] / 100,
                    ),
                ),
                steps=65,
            ),
        ),
    ),
    Problem(
        name="time of arrival",
        deal=_deal_passage,
        statement=(
            "You leave Split at {start} for {port}, {D} by the planned route, at {b}. The clocks there are {clocks} Split's. "
            "At what local time do you arrive?"
        ),
        work=lambda g, sheet: arrival(g["start"], g["D"], g["b"], g["shift"], sheet=sheet),
        asks=(
            Ask("hours"),
            Ask(
                "t",
                (
                    Mistake(
                        "Decimals read as minutes: 0.5 h is 30 minutes, not 50.",
                        lambda v: 3600 * (v["hours"] // 1) + 6000 * (v["hours"] % 1),
                    ),
                ),
            ),
            Ask("ETA", (Mistake("Clocks that are ahead show a later time.", lambda v: v["ETA"] - 7200 * v["shift"]),)),
        ),
    ),
    Problem(
        name="interpolation",
        deal=_deal_look_up,
        statement=(
            "You need not know yet what these tables are for. (a) Enter table 37 with Va = {low}: give the entry just "
            "before it, the amount to add with its sign, and the result, in minutes and seconds. (b) Enter table "
            "35 with Va = {V} and πh = {HP}."
        ),
        work=_work_look_up,
        asks=(
            *tagged(
                "a",
                Ask("entry", steps=0),
                Ask(
                    "step_1",
                    (Mistake("The entries shrink down the page, so this step is negative.", lambda v: -v["step_1"]),),
                    label="the step down the page",
                ),
                Ask("value", (Mistake("Add the step with its own sign.", lambda v: v["entry"] - v["step_1"]),)),
            ),
            *tagged(
                "b",
                Ask("value", (Mistake("The step across the page was left out.", lambda v: v["value"] - v["step_2"]),)),
            ),
        ),
    ),
)
