"""Wind, sea and pressure."""

import math

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Values
from nautika_lib.homework.slips import IN_RADIANS
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import CELSIUS, LATITUDE
from nautika_lib.tables.catalogue import table
from nautika_lib.tables.layout import pages
from nautika_lib.weather.pressure import (
    FREEZING_K,
    INFLOW,
    cyclone_centre,
    cyclone_distance_nm,
    reduction_hpa,
    sea_level_pressure,
    wind_to_centre,
)
from nautika_lib.weather.scales import BEAUFORT, beaufort_force
from nautika_lib.weather.wind import Wind, apparent_wind, true_wind
from nautika_lib.worksheet import Worksheet

_CYCLONE_SEAS = {"the Philippine Sea": 1, "the western Atlantic": 1, "the Coral Sea": -1, "the south Indian Ocean": -1}
"""Each with the sign of its latitude."""
_ADRIATIC_WINDS = (("bura", 45), ("jugo", 135), ("maestral", 305), ("lebić", 225))


def _deal_barometer(draw: Draw) -> Givens:
    return {
        "port": draw.choice("port", ("Rijeka", "Ploče", "Koper", "Halifax", "Santos", "Fremantle")),
        "reading": f"{draw.number('reading', 988, 1031, 0.1):.1f} hPa",
        "ki": f"{draw.signed('ki', 0.4, 1.9, 0.1):+.1f} hPa".replace("-", "−"),
        "h": f"{draw.integer('h', 8, 49)} m",
        "t": CELSIUS.write(draw.integer("t", 4, 30)),
    }


def _deal_ship(draw: Draw) -> Givens:
    return {"K": f"{draw.integer('K', 0, 359):03}°", "b": f"{draw.number('b', 9, 22, 0.5):g} kn"}


def _true(givens: Givens, sheet: Worksheet) -> Wind:
    return true_wind(givens["K"], givens["b"], givens["LP"], givens["w"], sheet=sheet)


def _deal_felt(draw: Draw, least_kn: int, most_kn: int) -> Givens | None:
    angle = draw.signed("LP", 20, 150, 5)
    side = "port" if angle < 0 else "starboard"
    givens = {
        **_deal_ship(draw),
        "LP": f"{abs(angle):.0f}° to {side}",
        "w": f"{draw.integer('w', least_kn, most_kn)} kn",
    }
    wind = _true(givens, Worksheet())
    speed = float(wind.speed_kn)
    from_bow = abs(float(wind.from_bow))
    # Between two rows of table 46 the force would depend on a rounding.
    if beaufort_force(speed - 0.4) != beaufort_force(speed + 0.4):
        return None
    near_the_beam = abs(from_bow - 90) <= 10
    near_the_stern = from_bow >= 160
    if speed <= least_kn or near_the_beam or near_the_stern:
        return None
    return givens


def _apparent(givens: Givens, sheet: Worksheet) -> Wind:
    return apparent_wind(givens["K"], givens["b"], givens["omega_w"], givens["wp"], sheet=sheet)


def _deal_forecast(draw: Draw) -> Givens | None:
    name, direction = draw.choice("wind", _ADRIATIC_WINDS)
    strongest = 22 if name == "maestral" else 45
    givens = {
        **_deal_ship(draw),
        "name": name,
        "omega_w": f"{direction + draw.integer('veer', -15, 15):03}°",
        "wp": f"{draw.integer('wp', 12, strongest)} kn",
    }
    felt = _apparent(givens, Worksheet())
    from_bow = abs(float(felt.from_bow))
    return givens if felt.speed_kn > 12 and 20 < from_bow < 150 else None


def _deal_cyclone(draw: Draw) -> Givens | None:
    felt = _deal_felt(draw, least_kn=25, most_kn=55)
    if felt is None:
        return None
    waters = draw.choice("waters", tuple(_CYCLONE_SEAS))
    hours = draw.integer("hours", 2, 4)
    return {
        **felt,
        "waters": waters,
        "lat": LATITUDE.write(_CYCLONE_SEAS[waters] * draw.number("lat", 15, 22, 0.25)),
        "hours": f"{hours} h",
        "fall": f"{hours * draw.number('rate', 0.9, 3.9, 0.01):.1f} hPa",
    }


def _cyclone(givens: Givens, sheet: Worksheet) -> object:
    wind = _true(givens, sheet)
    return cyclone_centre(
        givens["lat"], wind.direction, givens["fall"], givens["hours"], sheet=sheet.part("The centre")
    )


def _by_arc_tangent(across: float, ahead: float) -> float:
    """The angle from the bow, by the chapter's rule on a calculator in radians."""
    angle = math.atan(across / ahead)
    return angle + 180 if ahead < 0 else angle


def _true_direction_in_radians(v: Values) -> float:
    return v["K"] + _by_arc_tangent(v["y"], v["x"])


def _apparent_angle_in_radians(v: Values) -> float:
    across = v["wp"] * math.sin(v["L"])
    return _by_arc_tangent(across, v["x"])


def _true_quadrant_lost(v: Values) -> float | None:
    return v["omega_w"] + 180 if v["x"] < 0 else None


def _named_like_a_current(v: Values) -> float | None:
    """With x minus, a lost quadrant gives the same value, and its advice covers both."""
    return v["omega_w"] + 180 if v["x"] >= 0 else None


def _apparent_quadrant_lost(v: Values) -> float | None:
    return v["LP"] + 180 if v["x"] < 0 else None


def _port_as_plus(v: Values) -> float | None:
    return -v["y"] if v["y"] < 0 else None


def _starboard_as_minus(v: Values) -> float | None:
    return -v["y"] if v["y"] > 0 else None


def _force_from_metres_a_second(v: Values) -> int:
    reached = [force for force in BEAUFORT if force.least_m_s <= v["wp"]]
    return len(reached) - 1


def _distance_for_the_whole_fall(v: Values) -> Numbers | None:
    distance = cyclone_distance_nm(v["fall"])
    return None if math.isnan(distance) else distance


def _centre_without_inflow(v: Values) -> float:
    return v["omega_w"] + math.copysign(90, v["lat"])


_APPARENT_FOR_TRUE = "You used the apparent wind here. Use the true wind, which comes from x and y."
_TRUE_WIND = (
    Ask(
        "x",
        (
            Mistake(
                "You added the ship's own wind. Subtract it, to leave the true wind.", lambda v: v["x"] + 2 * v["b"]
            ),
            Mistake("The ship's own wind is still in this value. Subtract her speed.", lambda v: v["x"] + v["b"]),
        ),
    ),
    Ask(
        "y",
        (
            Mistake("The wind is from port, and port is minus.", _port_as_plus),
            Mistake("The wind is from starboard, and starboard is plus.", _starboard_as_minus),
        ),
    ),
    Ask("wp", (Mistake(_APPARENT_FOR_TRUE, lambda v: v["w"]),), steps=6),
    Ask(
        "omega_w",
        (
            Mistake(
                "This is where the wind goes, and we name where it comes from. Your x is minus, so the wind comes from "
                "behind the beam: add 180° to the calculator's arc tangent.",
                _true_quadrant_lost,
            ),
            Mistake("This is where the wind goes. A wind is named for where it comes from.", _named_like_a_current),
            Mistake(_APPARENT_FOR_TRUE, lambda v: v["K"] + v["LP"]),
            Mistake("This is the angle from the bow. Add the course to it.", lambda v: v["L"]),
            Mistake(
                "This is on the wrong side of the bow. Add the angle from the bow, with its sign, to the course.",
                lambda v: v["K"] - v["L"],
            ),
            Mistake(IN_RADIANS, _true_direction_in_radians),
        ),
        steps=15,
    ),
)
_FELT = "Your course is {K} and your speed is {b}. The anemometer shows an apparent wind of {w}, from {LP}."

PROBLEMS = (
    Problem(
        name="barometer",
        deal=_deal_barometer,
        statement=(
            "Your ship is near {port}. The barometer is {h} above the sea, and it reads {reading}. Its index "
            "correction is {ki}. The temperature of the air outside is {t}. Find the pressure at sea level. Use "
            "table 50 or its formula."
        ),
        work=lambda g, sheet: sea_level_pressure(g["reading"], g["h"], g["t"], g["ki"], sheet=sheet),
        asks=(
            Ask(
                "B",
                (
                    Mistake(
                        "You applied the index correction the wrong way. Add it, with its sign.",
                        lambda v: v["reading"] - v["ki"],
                    ),
                    Mistake("This is only the reading. Add the index correction to it.", lambda v: v["reading"]),
                ),
                steps=0,
            ),
            Ask(
                "dB",
                (
                    Mistake("The sea is below you, under more air. So this correction is plus.", lambda v: -v["dB"]),
                    Mistake(
                        "The formula needs the temperature in kelvins. Add 273.15 to the degrees Celsius.",
                        lambda v: reduction_hpa(v["h"], v["t"] - FREEZING_K, v["B"]),
                    ),
                    Mistake(
                        "The rule of 1 hPa for 8 m is only a check, because it ignores the temperature. Use table 50.",
                        lambda v: v["h"] / 8,
                    ),
                ),
                steps=2,
                label="correction for the height of the barometer",
            ),
            Ask(
                "B0",
                (Mistake("You subtracted ΔB. The sea is under more air, so add it.", lambda v: v["B"] - v["dB"]),),
            ),
        ),
        by_calculator=False,
    ),
    Problem(
        name="true wind",
        deal=lambda draw: _deal_felt(draw, least_kn=10, most_kn=45),
        statement=(
            f"You are in the open Adriatic. {_FELT} Find the speed of the true wind, its direction and its force."
        ),
        work=_true,
        asks=(
            *_TRUE_WIND,
            Ask(
                "Bf",
                (
                    Mistake(_APPARENT_FOR_TRUE, lambda v: beaufort_force(v["w"])),
                    Mistake(
                        "You looked in the column of metres a second. Use the column of knots.",
                        _force_from_metres_a_second,
                    ),
                ),
                steps=0,
            ),
        ),
        almanac=lambda givens: pages(table(46)),
        with_tables=False,
    ),
    Problem(
        name="wind on deck",
        deal=_deal_forecast,
        statement=(
            "A helicopter must lift an injured sailor from your deck. The true wind is the {name}. It blows from "
            "{omega_w} at {wp}. Your course is {K} and your speed is {b}. The pilot needs the apparent wind. Find "
            "its speed and its angle from the bow."
        ),
        work=_apparent,
        asks=(
            Ask(
                "L",
                (
                    Mistake(
                        "You subtracted the wrong way round. L is the wind's direction minus the course.",
                        lambda v: -v["L"],
                    ),
                    Mistake(
                        "The wind is reversed. A wind is named for where it comes from, not for where it goes.",
                        lambda v: v["L"] + 180,
                    ),
                ),
                label="angle of the true wind from the bow (+ to starboard)",
            ),
            Ask(
                "x",
                (
                    Mistake(
                        "You subtracted the ship's own wind. Add it, to get the apparent wind.",
                        lambda v: v["x"] - 2 * v["b"],
                    ),
                    Mistake("The ship's own wind is missing. Add her speed.", lambda v: v["x"] - v["b"]),
                ),
            ),
            Ask("w", steps=3),
            Ask(
                "LP",
                (
                    Mistake(
                        "Your x is minus, so the wind comes from behind the beam. Add 180° to the calculator's arc "
                        "tangent.",
                        _apparent_quadrant_lost,
                    ),
                    Mistake(
                        "The apparent wind is on the same side as the true wind. Check its sign.", lambda v: -v["LP"]
                    ),
                    Mistake(IN_RADIANS, _apparent_angle_in_radians),
                ),
                label="angle of the apparent wind from the bow (+ to starboard)",
            ),
        ),
    ),
    Problem(
        name="cyclone",
        deal=_deal_cyclone,
        statement=(
            f"You are in {{waters}}, in latitude {{lat}}. {_FELT} The barometer has fallen {{fall}} in {{hours}}. "
            "Its usual daily change is already removed from this number. First find the true wind. Then find the "
            "distance of the cyclone's centre, by interpolating in table 48. Last, find the true bearing of the "
            f"centre. Assume that the wind blows {INFLOW}° inward across the isobars."
        ),
        work=_cyclone,
        asks=(
            *_TRUE_WIND,
            Ask(
                "d",
                (Mistake("Table 48 needs the fall in one hour. Divide by the hours.", _distance_for_the_whole_fall),),
                steps=5,
            ),
            Ask(
                "omega",
                (
                    Mistake(
                        "This is the rule of the other hemisphere. Face the wind: the centre is to your right in the "
                        "north, and to your left in the south.",
                        lambda v: v["omega_w"] - wind_to_centre(v["lat"]),
                    ),
                    Mistake(_APPARENT_FOR_TRUE, lambda v: v["K"] + v["LP"] + wind_to_centre(v["lat"])),
                    Mistake(
                        f"The wind blows {INFLOW}° inward. So the centre is {90 + INFLOW}° from it, not at a right angle.",
                        _centre_without_inflow,
                    ),
                ),
                steps=15,
                label="true bearing of the centre",
            ),
        ),
        almanac=lambda givens: pages(table(48)),
        with_tables=False,
    ),
)
