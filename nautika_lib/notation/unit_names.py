"""The names of units, in English and Croatian, and the conversions between units of one kind.

The foot, the mile, the cable and the columns of mercury have their defined or conventional sizes.
"""

import re
from dataclasses import dataclass

from nautika_lib.notation.names import without_accents

HOURS = "hours hour hrs hr h sati sata sat"
MINUTES = "minutes minute minuta minutu minuti mins min"
SECONDS = "seconds second sekundi sekunde sekunda sekundu secs sec sek s"
DEGREES = "degrees degree degs deg stupnjeva stupnja stupanj"
MILES = (
    "nm nmi mi mile miles nauticalmile nauticalmiles seamiles milja milje milju "
    "nautickamilja nautickemilje nautickihmilja morskamilja morskemilje morskihmilja"
)


@dataclass(frozen=True)
class _Measure:
    kind: str
    size: float
    zero: float = 0.0
    """What it reads where the first unit of its kind reads zero."""


_MILE = _Measure("length", 1852)
_METRE = _Measure("length", 1)
_CELSIUS = _Measure("temperature", 1)
_MINUTE = _Measure("time", 60)
_NAMES = {
    _METRE: "m metre metres meter meters metar metra metara",
    _Measure("length", 0.001): "mm millimetre millimetres millimeter millimeters milimetar milimetra milimetara",
    _Measure("length", 0.01): "cm centimetre centimetres centimeter centimeters centimetar centimetra centimetara",
    _Measure("length", 1000): "km kilometre kilometres kilometer kilometers kilometar kilometra kilometara",
    _Measure("length", 0.3048): "ft foot feet stopa stope",
    _Measure("length", 1.8288): "fm fathom fathoms",
    _Measure("length", 185.2): "kab kbl cab cbl cable cables kabel kabela kabla kablova",
    _MILE: MILES,
    _Measure("time", 1): SECONDS,
    _MINUTE: MINUTES,
    _Measure("time", 3600): HOURS + " satu",
    _Measure("time", 86400): "d day days dan dana danu",
    _Measure("length/time", 1852 / 3600): "kn kt kts knot knots cv cvor cvora cvorova",
    _CELSIUS: "c celsius celzij celzija celzijusa celzijevih",
    _Measure("temperature", 5 / 9, zero=32): "f fahrenheit fahrenheita",
    _Measure("pressure", 1): "hpa mb mbar hectopascal hectopascals millibar millibars "
    "hektopaskal hektopaskala milibar milibara",
    _Measure("pressure", 10): "kpa",
    _Measure("pressure", 33.86389): 'inhg "hg in inch inches',
    _Measure("pressure", 1.333224): "mmhg torr",
    _Measure("volume", 1): "m3 m^3 cbm cubicmetres cubicmeters kubika kubnihmetara kubicnihmetara",
    _Measure("volume", 0.001): "l dm3",
    _Measure("volume", 1e-6): "cm3",
    _Measure("mass", 1): "t tonne tonnes tona tone",
    _Measure("mass", 0.001): "kg",
    _Measure("mass", 1e-6): "g",
    _Measure("share", 1): "% percent pct posto",
    _Measure("salinity", 1): "‰ ppt psu permille promil promila",
    _Measure("force", 1): "bf bft beaufort beauforta bofor bofora",
}
_MEASURES: dict[str, _Measure] = {}
for _measure, _names in _NAMES.items():
    _MEASURES.update(dict.fromkeys(_names.split(), _measure))

# These signs mean different things beside different units. A mile is a minute of latitude.
_BESIDE = {
    _MILE: {"'": _MILE, "M": _MILE, "m": _MILE},
    _METRE: {"'": _MEASURES["ft"], "M": _METRE},
    _MINUTE: {"'": _MINUTE, "m": _MINUTE, "M": _MINUTE},
    _CELSIUS: {"°": _CELSIUS} | dict.fromkeys(DEGREES.split(), _CELSIUS),
}
_PER = re.compile(r" ?/ ?| (?:per|an?|na|po|u) ", re.IGNORECASE)
_DEGREES_OF = re.compile(rf"^(?:°|o|{DEGREES.replace(' ', '|')})(?=[cf])")


def any_of(names: str) -> str:
    """A pattern for any one of these space-separated names."""
    longest_first = sorted(names.split(), key=len, reverse=True)
    return f"(?:{'|'.join(longest_first)})"


def convert(value: float, written: str, wanted: str) -> float | None:
    """A value that has the unit `written`, in the unit `wanted`. None if they are not of one kind."""
    if written.casefold() == wanted.casefold():
        return value
    target = _measure_of(wanted)
    if target is None:
        return None
    source = _BESIDE.get(target, {}).get(written) or _measure_of(written)
    if source is None or source.kind != target.kind:
        return None
    if source == target:
        return value
    return (value - source.zero) * source.size / target.size + target.zero


def _measure_of(name: str) -> _Measure | None:
    above, *below = _PER.split(name)
    if not below:
        return _simple_measure(name)
    if len(below) > 1:
        return None
    per = _simple_measure(below[0])
    # In capitals, M/S is still metres a second.
    amount = _METRE if name == "M/S" else _simple_measure(above)
    if amount is None or per is None:
        return None
    return _Measure(f"{amount.kind}/{per.kind}", amount.size / per.size)


def _simple_measure(name: str) -> _Measure | None:
    if name == "M":
        return _MILE
    letters = re.sub(r"[ .]", "", without_accents(name).lower())
    return _MEASURES.get(_DEGREES_OF.sub("", letters))
