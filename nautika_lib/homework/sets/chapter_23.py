"""Sound, depth and density."""

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, tagged
from nautika_lib.homework.short_tables import reversed_sign
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import CELSIUS, METRES
from nautika_lib.weather.sea_water import SALINITY, SPEED, STANDARD_M_S, sinkage, sound_speed, true_depth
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
_PORTS: dict[str, tuple[Span, Span]] = {
    "Ploče": ((12, 24), (34, 38)), "Suez": ((18, 28), (39, 40)), "Gdańsk": ((3, 18), (5.5, 7.5)),
    "Rosario": ((13, 27), (0, 0)), "Constanța": ((6, 23), (14, 18)), "Rotterdam": ((5, 19), (20, 28)),
}  # fmt: skip


def _water(draw: Draw, temperature: Span, salinity: Span, tag: str = "") -> Givens:
    return {
        f"T{tag}": CELSIUS.write(draw.number(f"T{tag}", *temperature, 0.1)),
        f"S{tag}": SALINITY.write(draw.number(f"S{tag}", *salinity, 0.1)),
    }


def _deal_speed(draw: Draw) -> Givens:
    depth = draw.number("H", 120, 780, 10)
    warmest = 20 - depth / 80
    return {**_water(draw, (5, warmest), (34.5, 36.5)), "H": f"{depth:.0f} m"}


def _deal_sounding(draw: Draw) -> Givens | None:
    waters = draw.choice("waters", tuple(_DEEPS))
    depths, temperature, salinity = _DEEPS[waters]
    givens = {"waters": waters, "Ho": f"{draw.number('Ho', *depths, 2):.0f} m", **_water(draw, temperature, salinity)}
    return givens if abs(_mean_speed(givens, Worksheet()) - STANDARD_M_S) > 6 else None


def _mean_speed(givens: Givens, sheet: Worksheet) -> float:
    return sound_speed(givens["T"], givens["S"], METRES.read(givens["Ho"]) / 2, sheet=sheet).speed_m_s


def _deal_draught(draw: Draw) -> Givens | None:
    first, second = (draw.choice(f"port{end}", tuple(_PORTS)) for end in (1, 2))
    tonnes = draw.number("m", 12000, 48000, 100)
    givens = {
        "port1": first, "port2": second, **_water(draw, *_PORTS[first], "1"), **_water(draw, *_PORTS[second], "2"),
        "m": f"{tonnes:.0f} t", "area": f"{round(5 * tonnes**0.645 * draw.number('beam', 0.95, 1.1, 0.01), -1):.0f} m²",
    }  # fmt: skip
    return givens if abs(_draught(givens, Worksheet())) > 4 else None


def _draught(givens: Givens, sheet: Worksheet) -> float:
    waters = [(givens[f"T{end}"], givens[f"S{end}"]) for end in (1, 2)]
    return sinkage(givens["m"], givens["area"], *waters, sheet=sheet).sinkage_cm


def _deal_layers(draw: Draw) -> Givens:
    return {
        **_water(draw, (6, 14), (17, 19), "1"), **_water(draw, (8, 9.4), (21.5, 22.4), "2"),
        "upper": f"{draw.number('upper', 40, 120, 2):.0f} m", "Ho": f"{draw.number('Ho', 200, 480, 2):.0f} m",
    }  # fmt: skip


def _layers(givens: Givens, sheet: Worksheet) -> object:
    upper, whole = METRES.read(givens["upper"]), METRES.read(givens["Ho"])
    first = sound_speed(givens["T1"], givens["S1"], upper / 2, sheet=sheet.part("Upper layer", "1")).speed_m_s
    second = sound_speed(
        givens["T2"], givens["S2"], (upper + whole) / 2, sheet=sheet.part("Lower layer", "2")
    ).speed_m_s
    sheet, mean = sheet.part("The sounding"), (upper * first + (whole - upper) * second) / whole
    mean = sheet.line("bm", "bm", mean, SPEED, "mean speed", "each layer counted by its thickness")
    return true_depth(whole, mean, sheet=sheet)


_SURFACE = Ask("bo", steps=2)
_CORRECTION = reversed_sign(
    "dH", "Faster sound has gone farther in the time, so the correction has the sign of bm − 1500.", 10
)
_DEPTH = Ask("H", (Mistake("Add the correction with its sign.", lambda v: v["Ho"] - v["dH"]),), steps=5)

PROBLEMS = (
    Problem(
        name="speed of sound",
        deal=_deal_speed,
        statement="A probe lowered in the Atlantic finds {T} and {S} at a depth of {H}. How fast is sound there?",
        work=lambda g, sheet: sound_speed(g["T"], g["S"], g["H"], sheet=sheet),
        asks=(_SURFACE, Ask("db"), Ask("bm", (Mistake("Pressure makes sound faster.", lambda v: v["bo"] - v["db"]),))),
    ),
    Problem(
        name="deep sounding",
        deal=_deal_sounding,
        statement=(
            "In {waters} a sounder set for 1500 m/s shows {Ho}. From top to bottom the water averages {T} and {S}. "
            "Find the true depth below the transducer."
        ),
        work=lambda g, sheet: true_depth(g["Ho"], _mean_speed(g, sheet), sheet=sheet),
        asks=(
            _SURFACE,
            Ask(
                "db",
                (Mistake("That is for the bottom. The mean is at half the depth.", lambda v: 2.01 * v["db"]),),
                steps=3,
            ),
            Ask("bm"),
            _CORRECTION,
            _DEPTH,
        ),
    ),
    Problem(
        name="change of draught",
        deal=_deal_draught,
        statement=(
            "A ship of {m}, with a waterplane of {area}, leaves {port1} ({T1}, {S1}) for {port2} ({T2}, {S2}). "
            "Leaving out the fuel that she burns, by how much will she sink? A minus means that she rises."
        ),
        work=_draught,
        asks=(
            Ask("rho_1"),
            Ask("volume_1", (Mistake("Volume is mass divided by density.", lambda v: v["m"] * v["rho_1"]),), steps=3),
            Ask("rho_2"),
            reversed_sign("sinks", "She sinks in the lighter water.", 2),
        ),
    ),
    Problem(
        name="two layers",
        deal=_deal_layers,
        statement=(
            "In the Black Sea the top {upper} average {T1} and {S1}, and the water below that {T2} and {S2}. A sounder "
            "set for 1500 m/s shows {Ho}. Find the true depth."
        ),
        work=_layers,
        asks=(
            *tagged("1", Ask("bm", steps=3)),
            *tagged("2", Ask("bm", steps=3)),
            Ask("bm", (Mistake("The thicker layer counts for more.", lambda v: (v["bm_1"] + v["bm_2"]) / 2),), steps=2),
            _CORRECTION,
            _DEPTH,
        ),
    ),
)
