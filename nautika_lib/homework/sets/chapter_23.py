"""Sound, depth and density."""

from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Values, tagged
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import CELSIUS, METRES
from nautika_lib.weather.sea_water import (
    SALINITY,
    SPEED,
    STANDARD_M_S,
    depth_term_m_s,
    sinkage,
    sound_speed,
    surface_speed_m_s,
    true_depth,
)
from nautika_lib.worksheet import Worksheet

Span = tuple[float, float]
# Depths, and the mean temperature and salinity of the column above them.
_DEEPS: dict[str, tuple[Span, Span, Span]] = {
    "the South Adriatic Pit": ((700, 1190), (13.2, 14.8), (38.4, 38.9)),
    "the Ionian Sea": ((1800, 3800), (13.4, 14.6), (38.5, 38.9)),
    "the Labrador Sea": ((1500, 3000), (2.6, 3.8), (34.6, 34.9)),
    "the Scotia Sea": ((1500, 3200), (0.2, 1.8), (34.3, 34.7)),
    "the Great Australian Bight": ((800, 1100), (11.5, 13), (35.2, 35.7)),
}
# Temperatures and salinities.
_PORTS: dict[str, tuple[Span, Span]] = {
    "Ploče": ((12, 24), (34, 38)),
    "Suez": ((18, 28), (39, 40)),
    "Gdańsk": ((3, 18), (5.5, 7.5)),
    "Rosario": ((13, 27), (0, 0)),
    "Constanța": ((6, 23), (14, 18)),
    "Rotterdam": ((5, 19), (20, 28)),
}


def _deal_water(draw: Draw, temperature: Span, salinity: Span, tag: str = "") -> Givens:
    return {
        f"T{tag}": CELSIUS.write(draw.number(f"T{tag}", *temperature, 0.1)),
        f"S{tag}": SALINITY.write(draw.number(f"S{tag}", *salinity, 0.1)),
    }


def _deal_speed(draw: Draw) -> Givens:
    depth = draw.number("H", 120, 780, 10)
    warmest = 20 - depth / 80
    water = _deal_water(draw, temperature=(5, warmest), salinity=(34.5, 36.5))
    return {**water, "H": f"{depth:.0f} m"}


def _mean_speed(givens: Givens, sheet: Worksheet) -> Numbers:
    half_depth = METRES.read(givens["Ho"]) / 2
    return sound_speed(givens["T"], givens["S"], half_depth, sheet=sheet).speed_m_s


def _deal_sounding(draw: Draw) -> Givens | None:
    waters = draw.choice("waters", tuple(_DEEPS))
    depths, temperature, salinity = _DEEPS[waters]
    givens = {
        "waters": waters,
        "Ho": f"{draw.number('Ho', *depths, 2):.0f} m",
        **_deal_water(draw, temperature, salinity),
    }
    faster = float(_mean_speed(givens, Worksheet())) - STANDARD_M_S
    return givens if abs(faster) > 6 else None


def _draught(givens: Givens, sheet: Worksheet) -> Numbers:
    before = (givens["T1"], givens["S1"])
    after = (givens["T2"], givens["S2"])
    return sinkage(givens["m"], givens["area"], before, after, sheet=sheet).sinkage_cm


def _deal_draught(draw: Draw) -> Givens | None:
    first = draw.choice("port1", tuple(_PORTS))
    second = draw.choice("port2", tuple(_PORTS))
    tonnes = draw.number("m", 12000, 48000, 100)
    usual_area = 5 * tonnes**0.645
    area = usual_area * draw.number("beam", 0.95, 1.1, 0.01)
    givens = {
        "port1": first,
        "port2": second,
        **_deal_water(draw, *_PORTS[first], tag="1"),
        **_deal_water(draw, *_PORTS[second], tag="2"),
        "m": f"{tonnes:.0f} t",
        "area": f"{round(area, -1):.0f} m²",
    }
    sinks_cm = float(_draught(givens, Worksheet()))
    return givens if abs(sinks_cm) > 4 else None


def _deal_layers(draw: Draw) -> Givens:
    return {
        **_deal_water(draw, temperature=(6, 14), salinity=(17, 19), tag="1"),
        **_deal_water(draw, temperature=(8, 9.4), salinity=(21.5, 22.4), tag="2"),
        "upper": f"{draw.number('upper', 40, 120, 2):.0f} m",
        "Ho": f"{draw.number('Ho', 200, 480, 2):.0f} m",
    }


def _layers(givens: Givens, sheet: Worksheet) -> object:
    whole = METRES.read(givens["Ho"])
    upper_thickness = METRES.read(givens["upper"])
    lower_thickness = whole - upper_thickness
    upper_middle = upper_thickness / 2
    lower_middle = (upper_thickness + whole) / 2
    upper = sound_speed(givens["T1"], givens["S1"], upper_middle, sheet=sheet.part("Upper layer", "1"))
    lower = sound_speed(givens["T2"], givens["S2"], lower_middle, sheet=sheet.part("Lower layer", "2"))

    sheet = sheet.part("The sounding")
    mean = (upper_thickness * upper.speed_m_s + lower_thickness * lower.speed_m_s) / whole
    mean = sheet.line("bm", "bm", mean, SPEED, "mean speed of sound", "each layer counted by its thickness")
    return true_depth(whole, mean, sheet=sheet)


def _speed_at(depth_m: float, v: Values) -> Numbers:
    return v["bo"] + depth_term_m_s(depth_m, v["T"])


def _at_the_foot_of_the_upper_layer(v: Values) -> Numbers:
    return _speed_at(2 * v["depth"], v)


def _at_the_foot_of_the_lower_layer(v: Values) -> Numbers:
    boundary = 2 * v["depth_1"]
    half_thickness = v["depth"] - boundary
    return _speed_at(v["depth"] + half_thickness, v)


def _at_half_the_lower_thickness(v: Values) -> Numbers:
    boundary = 2 * v["depth_1"]
    half_thickness = v["depth"] - boundary
    return _speed_at(half_thickness, v)


def _with_the_upper_temperature(v: Values) -> Numbers:
    return surface_speed_m_s(v["T_1"], v["S"]) + v["db"]


def _slow_sound_as_plus(v: Values) -> float | None:
    return -v["dH"] if v["faster"] < 0 else None


def _fast_sound_as_minus(v: Values) -> float | None:
    return -v["dH"] if v["faster"] > 0 else None


_NOT_THE_MIDDLE = "You entered table 56 with the bottom of the layer. Enter it with the depth of the layer's middle."
_NO_PRESSURE = Mistake("You left out the pressure. Add the correction from table 56.", lambda v: v["bo"])
_PRESSURE_SUBTRACTED = Mistake(
    "You subtracted Δb. Pressure makes sound faster, so add it.", lambda v: v["bo"] - v["db"]
)
_RULE_OF_THUMB = Mistake(
    "The rule of 1.6 m/s for 100 m gives too little, and more so in deep water. Use table 56.",
    lambda v: 1.6 * v["depth"] / 100,
)

_SURFACE = Ask("bo", steps=2)
_SOUND_IS_SLOW = Mistake(
    "Sound is slower than the sounder assumes, so it shows too much. ΔH is minus.", _slow_sound_as_plus
)
_SOUND_IS_FAST = Mistake(
    "Sound is faster than the sounder assumes, so it shows too little. ΔH is plus.", _fast_sound_as_minus
)
_DEPTH = Ask(
    "H",
    (Mistake("You applied the correction the wrong way. Add it, with its sign.", lambda v: v["Ho"] - v["dH"]),),
    steps=5,
)
_DENSITY = Ask("rho")

PROBLEMS = (
    Problem(
        name="speed of sound",
        deal=_deal_speed,
        statement=(
            "You lower an instrument into the Atlantic, to a depth of {H}. It measures a temperature of {T} and a "
            "salinity of {S}. Find the speed of sound at that depth. Use tables 55 and 56."
        ),
        work=lambda g, sheet: sound_speed(g["T"], g["S"], g["H"], sheet=sheet),
        asks=(
            _SURFACE,
            Ask(
                "db",
                (
                    Mistake(
                        "You entered table 56 with half the depth. For the speed at one depth, enter with that depth.",
                        lambda v: depth_term_m_s(v["depth"] / 2, v["T"]),
                    ),
                    _RULE_OF_THUMB,
                ),
            ),
            Ask("bm", (_PRESSURE_SUBTRACTED,), label="speed of sound at the probe"),
        ),
        by_calculator=False,
    ),
    Problem(
        name="deep sounding",
        deal=_deal_sounding,
        statement=(
            "You are in {waters}. Your echo sounder assumes a speed of 1500 m/s, and it shows {Ho}. From the "
            "surface to the bottom, the mean temperature is {T} and the mean salinity is {S}. Find the mean speed "
            "of sound with tables 55 and 56. Then find the true depth below the transducer."
        ),
        work=lambda g, sheet: true_depth(g["Ho"], _mean_speed(g, sheet), sheet=sheet),
        asks=(
            _SURFACE,
            Ask(
                "db",
                (
                    Mistake(
                        "You entered table 56 with the whole depth. For the mean speed, enter with half the depth.",
                        lambda v: depth_term_m_s(2 * v["depth"], v["T"]),
                    ),
                    _RULE_OF_THUMB,
                ),
                steps=3,
                label="mean correction for the pressure",
            ),
            Ask("bm", (_PRESSURE_SUBTRACTED,), label="mean speed of sound"),
            Ask("dH", (_SOUND_IS_SLOW, _SOUND_IS_FAST), steps=10),
            _DEPTH,
        ),
        by_calculator=False,
    ),
    Problem(
        name="change of draught",
        deal=_deal_draught,
        statement=(
            "A ship has a displacement of {m}. The area of her waterplane is {area}. She sails from {port1} to "
            "{port2}. In the first port the water has {T1} and {S1}. In the second it has {T2} and {S2}. Find the "
            "change of her draught, in centimetres. Write a plus if she floats deeper, and a minus if she rises. "
            "Ignore the fuel that she burns."
        ),
        work=_draught,
        asks=(
            *tagged("1", _DENSITY, Ask("volume", steps=3), whose="first port"),
            *tagged("2", _DENSITY, whose="second port"),
            Ask(
                "sinks",
                (
                    Mistake(
                        "The size is right. She sinks in lighter water, which is plus, and rises in heavier water.",
                        lambda v: -v["sinks"],
                    ),
                    Mistake("This is in metres. Multiply by 100 to get centimetres.", lambda v: v["sinks"] / 100),
                ),
                steps=2,
            ),
        ),
        misreadings=(
            Misreading(
                "You multiplied by the density. A volume is the mass divided by the density.",
                {"volume": lambda v: v["m"] * v["rho"]},
            ),
        ),
        by_calculator=False,
    ),
    Problem(
        name="two layers",
        deal=_deal_layers,
        statement=(
            "You are in the Black Sea, where the water has two layers. The upper layer is {upper} thick, and its "
            "mean temperature and salinity are {T1} and {S1}. The lower layer reaches the bottom, and has {T2} and "
            "{S2}. Your echo sounder assumes a speed of 1500 m/s, and it shows {Ho}. Find the speed of sound at the "
            "middle of each layer. Then find the mean speed and the true depth."
        ),
        work=_layers,
        asks=(
            Ask(
                "bm_1",
                (_NO_PRESSURE, Mistake(_NOT_THE_MIDDLE, _at_the_foot_of_the_upper_layer)),
                steps=3,
                whose="upper layer",
            ),
            Ask(
                "bm_2",
                (
                    _NO_PRESSURE,
                    Mistake(_NOT_THE_MIDDLE, _at_the_foot_of_the_lower_layer),
                    Mistake(
                        "You entered table 56 with half this layer's thickness. Count the depth from the surface.",
                        _at_half_the_lower_thickness,
                    ),
                    Mistake(
                        "You used the upper layer's temperature. Use this layer's own.", _with_the_upper_temperature
                    ),
                ),
                steps=3,
                whose="lower layer",
            ),
            Ask(
                "bm",
                (
                    Mistake(
                        "You counted the two layers equally. Count each one by its thickness.",
                        lambda v: (v["bm_1"] + v["bm_2"]) / 2,
                    ),
                    Mistake("This is only the upper layer's speed. Take the mean of both.", lambda v: v["bm_1"]),
                ),
                steps=2,
                label="mean speed of sound, from the surface to the bottom",
            ),
            Ask("dH", (_SOUND_IS_SLOW,), steps=10),
            _DEPTH,
        ),
        by_calculator=False,
    ),
)
