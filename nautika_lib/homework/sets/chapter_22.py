"""Humidity and dew point."""

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, tagged
from nautika_lib.homework.short_tables import reversed_sign
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import CELSIUS, number
from nautika_lib.weather.humidity import psychrometer, saturation_hpa, vapour_hpa
from nautika_lib.worksheet import Worksheet

_MARGIN = number(1, " °C", plus=True)


def _bulbs(draw: Draw, dry: tuple[float, float], fall: tuple[float, float], tag: str = "") -> Givens:
    reading = draw.number(f"dry{tag}", *dry, 0.1)
    return {
        f"dry{tag}": CELSIUS.write(reading),
        f"wet{tag}": CELSIUS.write(reading - draw.number(f"fall{tag}", *fall, 0.1)),
    }


def _deal_fog(draw: Draw) -> Givens | None:
    waters, coldest, warmest = draw.choice(
        "waters",
        (
            ("Venice", 7, 16),
            ("the Grand Banks", 1, 13),
            ("Hokkaido", 2, 16),
            ("Walvis Bay", 12, 17),
            ("the Falklands", 4, 10),
        ),
    )
    givens = _bulbs(draw, (9, 18), (1.2, 3.8))
    sea = psychrometer(givens["dry"], givens["wet"], ventilated=False).dew_point_c + draw.signed("margin", 0.8, 4, 0.1)
    return {**givens, "waters": waters, "sea": CELSIUS.write(sea)} if coldest < sea < warmest else None


def _fog(givens: Givens, sheet: Worksheet) -> object:
    dew = psychrometer(givens["dry"], givens["wet"], ventilated=False, sheet=sheet).dew_point_c
    sea = sheet.given("sea", "Tm", givens["sea"], CELSIUS, "sea temperature ahead")
    return sheet.line("margin", "Tm − Td", sea - dew, _MARGIN, "margin: minus means fog", result=True)


def _deal_hold(draw: Draw) -> Givens | None:
    cargo, origin = draw.choice(
        "cargo", (("coffee", "Santos"), ("rice", "Bangkok"), ("cocoa", "Abidjan"), ("wool", "Sydney"))
    )
    givens = {
        **_bulbs(draw, (17, 29), (2, 7), "_in"),
        **_bulbs(draw, (14, 28), (1.5, 6), "_out"),
        "cargo": cargo,
        "origin": origin,
    }
    return givens if 1 < abs(_hold(givens, Worksheet())) < 8 else None


def _hold(givens: Givens, sheet: Worksheet) -> float:
    inside, outside = (
        psychrometer(givens[f"dry_{tag}"], givens[f"wet_{tag}"], sheet=sheet.part(title, tag)).dew_point_c
        for title, tag in (("In the hold", "in"), ("On deck", "out"))
    )
    return sheet.part("Decision").line(
        "gain", "ΔTd", inside - outside, _MARGIN, "hold minus deck: plus means ventilate", result=True
    )


def _humidity(ventilated: bool, tag: str = "") -> tuple[Ask, Ask, Ask]:
    """The tolerances let in a working from the tables, whose entries are coarser than the formula's lines."""
    dry, wet, vapour = (key + tag for key in ("T", "T_wet", "e"))
    other = Mistake("That is for the other kind of psychrometer.", lambda v: vapour_hpa(v[dry], v[wet], not ventilated))
    saturated = Mistake("That is E′. The air holds less than the wet bulb's saturation.", lambda v: v["E_wet" + tag])
    return (
        Ask("e", (other, saturated), steps=12),
        Ask("U", (Mistake("Divide by saturation at the dry bulb.", lambda v: 100 * v[vapour] / v["E_wet" + tag]),)),
        Ask("Td", (Mistake("The wet bulb is not the dew point, which is lower still.", lambda v: v[wet]),), steps=2),
    )


def _deal_cabin(draw: Draw) -> Givens:
    return {**_bulbs(draw, (-9, -1), (0.6, 1.9)), "cabin": CELSIUS.write(draw.integer("cabin", 12, 24))}


def _cabin(givens: Givens, sheet: Worksheet) -> object:
    vapour = psychrometer(givens["dry"], givens["wet"], sheet=sheet).vapour_hpa
    inside = sheet.part("Heated")
    warm = inside.given("T_in", "T", givens["cabin"], CELSIUS, "temperature inside")
    most = inside.line("E_in", "E", saturation_hpa(warm), number(1, " hPa"), "saturation there", "Magnus")
    return inside.line("U_in", "U", 100 * vapour / most, number(1, " %"), "humidity inside", "100 e / E", result=True)


PROBLEMS = (
    Problem(
        name="humidity",
        deal=lambda draw: _bulbs(draw, (12, 34), (2.5, 8)),
        statement=(
            "For the noon report off Vis, the Assmann psychrometer reads {dry} dry and {wet} wet. Find the vapour "
            "pressure, the relative humidity and the dew point."
        ),
        work=lambda g, sheet: psychrometer(g["dry"], g["wet"], sheet=sheet),
        asks=_humidity(ventilated=True),
    ),
    Problem(
        name="fog ahead",
        deal=_deal_fog,
        statement=(
            "Approaching {waters}, the thermometers in the screen, which has no fan, read {dry} and {wet}. The sea "
            "ahead is at {sea}. By how much is it above the dew point? A minus means fog."
        ),
        work=_fog,
        asks=(*_humidity(ventilated=False), reversed_sign("margin", "It is the sea minus the dew point.")),
    ),
    Problem(
        name="frost",
        deal=_deal_cabin,
        statement=(
            "In a January bura off Senj the Assmann psychrometer reads {dry} dry, and {wet} with ice on the muslin. "
            "Find the humidity outside, and in a store where that same air has been heated to {cabin}."
        ),
        work=_cabin,
        asks=(
            Ask("e", (Mistake("That is E′. The air holds less.", lambda v: v["E_wet"]),), steps=12),
            Ask("U", steps=2),
            Ask("E_in"),
            Ask(
                "U_in", (Mistake("Heating leaves e as it was, not the relative humidity.", lambda v: v["U"]),), steps=3
            ),
        ),
    ),
    Problem(
        name="ventilate or not",
        deal=_deal_hold,
        statement=(
            "You are bringing {cargo} from {origin} to Rijeka. The Assmann psychrometer reads {dry_in} and {wet_in} in "
            "the hold, and {dry_out} and {wet_out} on deck. By how much is the hold's dew point above the deck's?"
        ),
        work=_hold,
        asks=(
            *tagged("in", *_humidity(True, "_in")[1:]),
            *tagged("out", *_humidity(True, "_out")[1:]),
            reversed_sign("gain", "It is the hold's dew point minus the deck's."),
        ),
    ),
)
