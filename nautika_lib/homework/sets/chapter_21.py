"""Wind, sea and pressure."""

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem
from nautika_lib.homework.short_tables import reversed_sign
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import CELSIUS, LATITUDE
from nautika_lib.spherical import cos
from nautika_lib.tables.catalogue import table
from nautika_lib.tables.layout import pages
from nautika_lib.weather.pressure import cyclone_centre, sea_level_pressure
from nautika_lib.weather.scales import beaufort_force
from nautika_lib.weather.wind import Wind, apparent_wind, true_wind
from nautika_lib.worksheet import Worksheet

_CYCLONE_SEAS = {"the Philippine Sea": 1, "the western Atlantic": 1, "the Coral Sea": -1, "the south Indian Ocean": -1}


def _ship(draw: Draw) -> Givens:
    return {"K": f"{draw.integer('K', 0, 359):03}°", "b": f"{draw.number('b', 9, 22, 0.5):g} kn"}


def _felt(draw: Draw, least: int, most: int) -> Givens | None:
    angle = draw.signed("LP", 20, 150, 5)
    givens = {**_ship(draw), "LP": f"{abs(angle):.0f}° to {'port' if angle < 0 else 'starboard'}"}
    givens["w"] = f"{draw.integer('w', least, most)} kn"
    wind = _true(givens, Worksheet())
    # Between two rows of table 46 the force would hang on a rounding.
    if beaufort_force(wind.speed_kn - 0.4) != beaufort_force(wind.speed_kn + 0.4):
        return None
    return givens if wind.speed_kn > least and abs(abs(wind.from_bow) - 90) > 10 and abs(wind.from_bow) < 160 else None


def _true(givens: Givens, sheet: Worksheet) -> Wind:
    return true_wind(givens["K"], givens["b"], givens["LP"], givens["w"], sheet=sheet)


def _deal_barometer(draw: Draw) -> Givens:
    return {
        "port": draw.choice("port", ("Rijeka", "Ploče", "Koper", "Halifax", "Santos", "Fremantle")),
        "reading": f"{draw.number('reading', 988, 1031, 0.1):.1f} hPa",
        "ki": f"{draw.signed('ki', 0.4, 1.9, 0.1):+.1f} hPa".replace("-", "−"),
        "h": f"{draw.integer('h', 8, 49)} m",
        "t": CELSIUS.write(draw.integer("t", 4, 30)),
    }


def _deal_forecast(draw: Draw) -> Givens | None:
    name, direction = draw.choice("wind", (("bura", 45), ("jugo", 135), ("maestral", 305), ("lebić", 225)))
    strongest = 22 if name == "maestral" else 45
    givens = {
        **_ship(draw), "name": name, "omega_w": f"{direction + draw.integer('veer', -15, 15):03}°",
        "wp": f"{draw.integer('wp', 12, strongest)} kn",
    }  # fmt: skip
    felt = _apparent(givens, Worksheet())
    return givens if felt.speed_kn > 12 and 20 < abs(felt.from_bow) < 150 else None


def _apparent(givens: Givens, sheet: Worksheet) -> Wind:
    return apparent_wind(givens["K"], givens["b"], givens["omega_w"], givens["wp"], sheet=sheet)


def _deal_cyclone(draw: Draw) -> Givens | None:
    waters, hours, felt = draw.choice("waters", tuple(_CYCLONE_SEAS)), draw.integer("hours", 2, 4), _felt(draw, 25, 55)
    return felt and {
        **felt,
        "waters": waters,
        "lat": LATITUDE.write(_CYCLONE_SEAS[waters] * draw.number("lat", 15, 22, 0.25)),
        "hours": f"{hours} h",
        "fall": f"{hours * draw.number('rate', 0.9, 3.9, 0.01):.1f} hPa",
    }


def _cyclone(givens: Givens, sheet: Worksheet) -> object:
    direction = _true(givens, sheet).direction
    return cyclone_centre(givens["lat"], direction, givens["fall"], givens["hours"], sheet=sheet.part("The centre"))


_TRUE = (
    Ask(
        "x", (Mistake("The ship's own wind comes from ahead, and must be taken away.", lambda v: v["x"] + 2 * v["b"]),)
    ),
    reversed_sign("y", "Port is minus."),
    Ask("wp", steps=6),
    Ask(
        "omega_w",
        (
            Mistake("A wind is named for where it comes from, not where it goes.", lambda v: v["omega_w"] + 180),
            Mistake("That is the direction of the apparent wind.", lambda v: v["K"] + v["LP"]),
        ),
        steps=15,
    ),
)
_FELT = "on course {K} at {b}. The anemometer shows {w}, from {LP}."

PROBLEMS = (
    Problem(
        name="barometer",
        deal=_deal_barometer,
        statement=(
            "Off {port} the barometer, {h} above the sea, reads {reading}. Its index correction is {ki}, and the air "
            "outside is at {t}. What pressure do you report?"
        ),
        work=lambda g, sheet: sea_level_pressure(g["reading"], g["h"], g["t"], g["ki"], sheet=sheet),
        asks=(
            Ask("B", (Mistake("A correction is added, with its sign.", lambda v: v["reading"] - v["ki"]),), steps=0),
            Ask("dB", steps=2),
            Ask("B0", (Mistake("There is more air above the sea than above the bridge.", lambda v: v["B"] - v["dB"]),)),
        ),
    ),
    Problem(
        name="true wind",
        deal=lambda draw: _felt(draw, 10, 45),
        statement=f"You are in the open Adriatic, {_FELT} Find the true wind and its force.",
        work=_true,
        asks=(*_TRUE, Ask("Bf", steps=0)),
        almanac=lambda givens: pages(table(46)),
        with_tables=False,
    ),
    Problem(
        name="wind on deck",
        deal=_deal_forecast,
        statement=(
            "A helicopter is to lift a casualty off your deck. The {name} is blowing from {omega_w} at {wp}, and you are on "
            "course {K} at {b}. What wind will the pilot meet over the deck?"
        ),
        work=_apparent,
        asks=(
            reversed_sign("L", "It is the wind's direction minus the course."),
            Ask("x", (Mistake("This time the ship's own wind is added.", lambda v: v["wp"] * cos(v["L"]) - v["b"]),)),
            Ask("w", steps=3),
            Ask("LP"),
        ),
    ),
    Problem(
        name="cyclone",
        deal=_deal_cyclone,
        statement=(
            f"In {{waters}}, in latitude {{lat}}, you are {_FELT} The barometer has fallen {{fall}} in {{hours}}, after "
            "allowing for its daily swing. Estimate where the centre of the cyclone is."
        ),
        work=_cyclone,
        asks=(
            *_TRUE,
            Ask("d", steps=5),
            Ask(
                "omega",
                (Mistake("That is the rule of the other hemisphere.", lambda v: 2 * v["omega_w"] - v["omega"]),),
                steps=15,
            ),
        ),
        almanac=lambda givens: pages(table(48)),
        with_tables=False,
    ),
)
