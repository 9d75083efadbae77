"""Humidity and dew point."""

import math

from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Values, tagged
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import CELSIUS, number
from nautika_lib.weather.humidity import (
    SATURATION_AT_FREEZING_HPA,
    constant_per_kelvin,
    dew_point_c,
    dew_point_line,
    humidity_lines,
    psychrometer,
    saturation_hpa,
    vapour_hpa,
)
from nautika_lib.worksheet import Worksheet

Span = tuple[float, float]

_MARGIN = number(1, " °C", plus=True, like=0.5)
_SATURATION = number(1, " hPa")
_PER_CENT = number(1, " %")
_ROUNDING_PER_CENT = 1.5
"""By how much a relative humidity from the tables may differ from the formula's."""
_DEEPEST_DEPRESSION = 12
"""The last column of tables 51 to 54."""

# Each with the coldest and the warmest that its sea may be.
_FOGGY_WATERS = (
    ("Venice", 7, 16),
    ("the Grand Banks", 1, 13),
    ("Hokkaido", 2, 16),
    ("Walvis Bay", 12, 17),
    ("the Falklands", 4, 10),
)
_CARGOES = (("coffee", "Santos"), ("rice", "Bangkok"), ("cocoa", "Abidjan"), ("wool", "Sydney"))


def _deal_bulbs(draw: Draw, dry: Span, fall: Span, tag: str = "") -> Givens:
    reading = draw.number(f"dry{tag}", *dry, 0.1)
    depression = draw.number(f"fall{tag}", *fall, 0.1)
    return {f"dry{tag}": CELSIUS.write(reading), f"wet{tag}": CELSIUS.write(reading - depression)}


def _deal_fog(draw: Draw) -> Givens | None:
    waters, coldest, warmest = draw.choice("waters", _FOGGY_WATERS)
    bulbs = _deal_bulbs(draw, dry=(9, 18), fall=(1.2, 3.8))
    air = psychrometer(bulbs["dry"], bulbs["wet"], ventilated=False)
    sea = float(air.dew_point_c) + draw.signed("margin", 0.8, 4, 0.1)
    if not coldest < sea < warmest:
        return None
    return {**bulbs, "waters": waters, "sea": CELSIUS.write(sea)}


def _fog(givens: Givens, sheet: Worksheet) -> object:
    air = psychrometer(givens["dry"], givens["wet"], ventilated=False, sheet=sheet)
    sea = sheet.given("sea", "Tm", givens["sea"], CELSIUS, "sea temperature ahead")
    margin = sea - air.dew_point_c
    return sheet.line("margin", "Tm − Td", margin, _MARGIN, "margin of the sea above the dew point", result=True)


def _deal_cabin(draw: Draw) -> Givens:
    bulbs = _deal_bulbs(draw, dry=(-9, -1), fall=(0.6, 1.9))
    return {**bulbs, "cabin": CELSIUS.write(draw.integer("cabin", 12, 24))}


def _cabin(givens: Givens, sheet: Worksheet) -> object:
    outside = psychrometer(givens["dry"], givens["wet"], sheet=sheet)
    inside = sheet.part("Heated")
    warm = inside.given("T_in", "T", givens["cabin"], CELSIUS, "temperature in the store")
    most = inside.line("E_in", "E", saturation_hpa(warm), _SATURATION, "saturation pressure in the store", "Magnus")
    per_cent = 100 * outside.vapour_hpa / most
    return inside.line("U_in", "U", per_cent, _PER_CENT, "relative humidity in the store", "100 e / E", result=True)


def _deal_hold(draw: Draw) -> Givens | None:
    cargo, origin = draw.choice("cargo", _CARGOES)
    givens = {
        **_deal_bulbs(draw, dry=(17, 29), fall=(2, 7), tag="_in"),
        **_deal_bulbs(draw, dry=(14, 28), fall=(1.5, 6), tag="_out"),
        "cargo": cargo,
        "origin": origin,
    }
    difference = _hold(givens, Worksheet())
    return givens if 1 < abs(difference) < 8 else None


def _dew_point_lines(sheet: Worksheet, dry: str, wet: str) -> Numbers:
    """Here e is not asked, so a slip in it shows first in U. The dew point goes on from the e that fits that U."""
    vapour, per_cent = humidity_lines(sheet, dry, wet, ventilated=True)
    has_slipped = abs(float(per_cent) - sheet["U"].value) > _ROUNDING_PER_CENT
    if has_slipped:
        vapour = per_cent / 100 * sheet["E"].value
    return dew_point_line(sheet, vapour, ventilated=True)


def _hold(givens: Givens, sheet: Worksheet) -> float:
    inside = _dew_point_lines(sheet.part("In the hold", "in"), givens["dry_in"], givens["wet_in"])
    outside = _dew_point_lines(sheet.part("On deck", "out"), givens["dry_out"], givens["wet_out"])
    return sheet.part("Decision").line(
        "gain", "ΔTd", inside - outside, _MARGIN, "excess of the hold's dew point over the deck's", result=True
    )


def _without_a_fan(v: Values) -> Numbers:
    return vapour_hpa(v["T"], v["T_wet"], ventilated=False)


def _with_a_fan(v: Values) -> Numbers:
    return vapour_hpa(v["T"], v["T_wet"], ventilated=True)


def _entered_with_the_wet_bulb(ventilated: bool) -> Mistake:
    def vapour(v: Values) -> Numbers | None:
        if v["T_wet"] > _DEEPEST_DEPRESSION:
            return None
        entry = vapour_hpa(v["T"], v["T"] - v["T_wet"], ventilated)
        return None if math.isnan(entry) else entry

    return Mistake("You entered the table with the wet bulb. Enter it with the depression, T − T′.", vapour)


def _ice_taken_as_water(v: Values) -> Numbers:
    """Up to a depression of 1.5°, the line's tolerance covers both the C for ice and the C for water."""
    over_water = saturation_hpa(v["T_wet"])
    if v["fall"] <= 1.5:
        return over_water - v["short"]
    return over_water - constant_per_kelvin(0, ventilated=True) * v["B"] * v["fall"]


def _dew_point_by_common_logarithm(v: Values) -> Numbers:
    logarithm = math.log10(v["e"] / SATURATION_AT_FREEZING_HPA)
    return dew_point_c(SATURATION_AT_FREEZING_HPA * math.exp(logarithm))


_HAS_A_FAN = "This is for a psychrometer without a fan. Assmann's has one, so use tables 52 and 54, or their constant."
_HAS_NO_FAN = "This is for a psychrometer with a fan. This one has none, so use tables 51 and 53, or their constant."
_FROM_THE_DRY_BULB = "You started from saturation at the dry bulb. Start from E′, which is saturation at the wet bulb."
_ONLY_SATURATION = Mistake("This is E′, saturation at the wet bulb. Subtract C B (T − T′).", lambda v: v["E_wet"])
_OVER_THE_WET_BULB = Mistake(
    "You divided by saturation at the wet bulb. Divide by saturation at the dry bulb.",
    lambda v: 100 * v["e"] / v["E_wet"],
)


def _from_the_dry_bulb(v: Values) -> Numbers:
    return saturation_hpa(v["T"]) - v["short"]


def _vapour(*mistakes: Mistake, label: str = "") -> Ask:
    """The tolerance lets in a working from the tables, whose entries are coarser than the formula's lines."""
    anywhere = (_ONLY_SATURATION, Mistake(_FROM_THE_DRY_BULB, _from_the_dry_bulb))
    return Ask("e", (*mistakes, *anywhere), steps=12, label=label)


_HUMIDITY = Ask("U", (_OVER_THE_WET_BULB,))
_HUMIDITY_WITHOUT_VAPOUR = Ask(
    "U",
    (
        _OVER_THE_WET_BULB,
        Mistake(_FROM_THE_DRY_BULB, lambda v: 100 * _from_the_dry_bulb(v) / v["E"]),
        Mistake("You took E′ for the vapour pressure. Subtract C B (T − T′).", lambda v: 100 * v["E_wet"] / v["E"]),
    ),
)
_DEW_POINT = Ask(
    "Td",
    (
        Mistake("This is the wet bulb. The dew point is lower than that.", lambda v: v["T_wet"]),
        Mistake("You used the log key. The formula needs the natural logarithm, ln.", _dew_point_by_common_logarithm),
    ),
    steps=2,
)

PROBLEMS = (
    Problem(
        name="humidity",
        deal=lambda draw: _deal_bulbs(draw, dry=(12, 34), fall=(2.5, 8)),
        statement=(
            "You are near Vis, and you are preparing the noon weather report. Your psychrometer has a fan "
            "(Assmann's type). The dry bulb reads {dry}, and the wet bulb reads {wet}. Find the vapour pressure, "
            "the relative humidity and the dew point."
        ),
        work=lambda g, sheet: psychrometer(g["dry"], g["wet"], sheet=sheet),
        asks=(
            _vapour(Mistake(_HAS_A_FAN, _without_a_fan), _entered_with_the_wet_bulb(ventilated=True)),
            _HUMIDITY,
            _DEW_POINT,
        ),
        by_calculator=False,
    ),
    Problem(
        name="fog ahead",
        deal=_deal_fog,
        statement=(
            "You are approaching {waters}. Your psychrometer has no fan (August's type). The dry bulb reads {dry}, "
            "and the wet bulb reads {wet}. The temperature of the sea ahead is {sea}. Find the dew point. Then "
            "subtract it from the temperature of the sea. A minus result means that you should expect fog."
        ),
        work=_fog,
        asks=(
            _vapour(Mistake(_HAS_NO_FAN, _with_a_fan), _entered_with_the_wet_bulb(ventilated=False)),
            _HUMIDITY,
            _DEW_POINT,
            Ask(
                "margin",
                (
                    Mistake(
                        "You subtracted the wrong way round. Take the sea's temperature minus the dew point.",
                        lambda v: -v["margin"],
                    ),
                    Mistake(
                        "You compared the sea with the dry bulb. Compare it with the dew point.",
                        lambda v: v["sea"] - v["T"],
                    ),
                ),
            ),
        ),
        by_calculator=False,
    ),
    Problem(
        name="frost",
        deal=_deal_cabin,
        statement=(
            "It is January, and a bura is blowing near Senj. Your psychrometer has a fan (Assmann's type). The dry "
            "bulb reads {dry}. The wet bulb has ice on it, and reads {wet}. Find the relative humidity outside. The "
            "same air is then heated to {cabin} in a store room. Find the relative humidity there, to one decimal."
        ),
        work=_cabin,
        asks=(
            _vapour(
                Mistake("The wet bulb has ice on it. Use table 54, or the constants for ice.", _ice_taken_as_water),
                Mistake(_HAS_A_FAN, _without_a_fan),
                label="vapour pressure outside",
            ),
            Ask(
                "U",
                (
                    Mistake(
                        "You divided by saturation over ice. Relative humidity is always taken over water.",
                        lambda v: 100 * v["e"] / saturation_hpa(v["T"], over_ice=True),
                    ),
                    _OVER_THE_WET_BULB,
                ),
                steps=2,
                label="relative humidity outside",
            ),
            Ask("E_in"),
            Ask(
                "U_in",
                (Mistake("This is the humidity outside. Heating keeps e the same, but E grows.", lambda v: v["U"]),),
                steps=3,
            ),
        ),
        by_calculator=False,
    ),
    Problem(
        name="ventilate or not",
        deal=_deal_hold,
        statement=(
            "You are carrying {cargo} from {origin} to Rijeka. Your psychrometer has a fan (Assmann's type). In the "
            "hold, the dry bulb reads {dry_in} and the wet bulb reads {wet_in}. On deck, the dry bulb reads "
            "{dry_out} and the wet bulb reads {wet_out}. Find the relative humidity and the dew point in both "
            "places. Then subtract the dew point on deck from the dew point in the hold. A plus result means that "
            "you should ventilate."
        ),
        work=_hold,
        asks=(
            *tagged("in", _HUMIDITY_WITHOUT_VAPOUR, _DEW_POINT, whose="in the hold"),
            *tagged("out", _HUMIDITY_WITHOUT_VAPOUR, _DEW_POINT, whose="on deck"),
            Ask(
                "gain",
                (
                    Mistake(
                        "You subtracted the wrong way round. Take the hold's dew point minus the deck's.",
                        lambda v: -v["gain"],
                    ),
                    Mistake("You compared the percentages. Compare the dew points.", lambda v: v["U_in"] - v["U_out"]),
                ),
            ),
        ),
        misreadings=(Misreading(_HAS_A_FAN, {"e": _without_a_fan}),),
        by_calculator=False,
    ),
)
