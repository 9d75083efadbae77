"""The headings of a sight log: which column holds what, in which unit, and with which sign."""

import re
from dataclasses import dataclass
from enum import Enum, IntEnum, auto

from nautika_lib.notation.names import fold, spellings
from nautika_lib.notation.numbers import tidy


class Rank(IntEnum):
    """Of two columns for the same thing, the one of higher rank is used."""

    STAND_IN = 0
    """Nearly the thing that is wanted, such as the heading for the course over the ground."""
    USUAL = 1
    OWN = 2
    """The library's own name."""


class Sense(Enum):
    """What a heading says about its values, beyond what they are values of."""

    PLAIN = auto()
    ERROR = auto()
    """An error, which is subtracted where a correction is added."""
    CORRECTED = auto()
    """A value that may have had its correction already."""
    GREENWICH = auto()
    AHEAD_OF_UT = auto()
    BEHIND_UT = auto()


@dataclass(frozen=True)
class Meaning:
    name: str
    rank: Rank = Rank.USUAL
    sense: Sense = Sense.PLAIN
    unit: str = ""
    """As it would be written after a value."""


_OWN_NAMES = (
    "body", "time", "altitude", "bearing", "lat", "lon", "eye_m", "limb", "index_arcmin", "eccentricity_arcmin",
    "chronometer_s", "temperature_c", "pressure_hpa", "course", "speed_kn",
)  # fmt: skip
OWN_SPELLINGS = spellings(dict.fromkeys(_OWN_NAMES, "") | {"lat": "latitude", "lon": "long,longitude"})

_OTHER_HEADINGS = {
    Meaning("body"): "object,celestial body,celestial object,heavenly body,body name,tijelo,nebesko tijelo,objekt",
    Meaning("body", Rank.STAND_IN): "star,planet,name,zvijezda,naziv",
    Meaning("date"): "date,UT date,UTC date,GMT date,Greenwich date,local date,zone date,datum,nadnevak",
    Meaning("date", Rank.STAND_IN): "day,dan",
    Meaning("time"): "date time,date and time,timestamp,time of sight,sight time,watch,watch time,WT,"
    "vrijeme,datum i vrijeme,datum vrijeme,vrijeme opažanja",
    Meaning("time", sense=Sense.GREENWICH): "tk,chronometer time,chronometer reading,chron time,CT,deck watch,DWT,"
    "kronometar,vrijeme kronometra",
    Meaning(
        "time", Rank.STAND_IN, Sense.CORRECTED
    ): "UT,UT1,GMT,UT time,GMT time,universal time,Greenwich time,svjetsko vrijeme",
    Meaning("time", Rank.STAND_IN, Sense.CORRECTED, "UTC"): "UTC,UTC time",
    Meaning("time", Rank.STAND_IN, Sense.GREENWICH): "chronometer",
    Meaning("zone_time"): "zone time,ZT,tx,local time,LT,ship time,ship's time,zonsko vrijeme,brodsko vrijeme,"
    "time ZT,time LT,time local,lokalno vrijeme",
    Meaning("zone", Rank.STAND_IN): "zone,time zone,TZ,zona,vremenska zona",
    Meaning("zone", sense=Sense.AHEAD_OF_UT): "x,zone index,UTC offset,UT offset,GMT offset,zonski indeks",
    Meaning("zone", sense=Sense.BEHIND_UT): "ZD,zone description",
    Meaning("altitude"): "Hs,Vo,alt,sextant,sextant altitude,sextant alt,sextant reading,sextant angle,reading,"
    "visina,očitana visina,opažena visina,sekstant,očitanje,očitanje sekstanta",
    Meaning("altitude", Rank.STAND_IN, Sense.CORRECTED): "Vi,measured altitude,izmjerena visina",
    Meaning("bearing"): "brg,true bearing,TB,azimut,pravi azimut",
    Meaning("bearing", Rank.STAND_IN): "azimuth,az,Zn,ω,ωp",
    Meaning("lat"): "DR lat,DR latitude,lat DR,latitude DR,EP lat,φ,φz,fi,širina,geografska širina,zbrojena širina",
    Meaning("lon"): "DR lon,DR long,DR longitude,lon DR,long DR,longitude DR,EP lon,EP long,lng,λ,λz,dužina,duljina,"
    "geografska dužina,zbrojena dužina",
    Meaning("lat", Rank.STAND_IN): "AP lat,assumed lat,assumed latitude,GPS lat",
    Meaning("lon", Rank.STAND_IN): "AP lon,AP long,assumed lon,assumed long,assumed longitude,GPS lon,GPS long",
    Meaning("position"): "position,pos,DR,DR position,DR pos,EP,Pz,pozicija,položaj,zbrojena pozicija",
    Meaning("eye_m"): "eye,HE,HoE,height of eye,eye height,ht of eye,ht eye,Voka,visina oka",
    Meaning("limb"): "edge,rub",
    Meaning("index_arcmin"): "IC,ki,index correction,index corr,indeksna korekcija,korekcija indeksa,"
    "indeksni popravak,popravak indeksa",
    Meaning("index_arcmin", Rank.STAND_IN, Sense.ERROR): "IE,index error,index err,indeksna pogreška,indeksna greška,"
    "pogreška indeksa,greška indeksa",
    Meaning("eccentricity_arcmin"): "ke,eccentricity,eccentricity correction,instrument correction,arc correction,"
    "ekscentricitet,korekcija ekscentriciteta,popravak ekscentriciteta",
    Meaning("eccentricity_arcmin", Rank.STAND_IN, Sense.ERROR): "eccentricity error,instrument error,arc error,"
    "pogreška ekscentriciteta,greška ekscentriciteta",
    Meaning("chronometer_s"): "St,CC,WC,chronometer correction,chronometer corr,chron corr,watch correction,"
    "watch corr,clock correction,time correction,stanje,stanje kronometra",
    Meaning("chronometer_s", Rank.STAND_IN, Sense.ERROR): "CE,WE,DWE,chronometer error,chron error,watch error,"
    "clock error,deck watch error,pogreška kronometra,greška kronometra,pogreška sata,greška sata",
    Meaning("temperature_c"): "temperature,temp,air temperature,air temp,temperatura,temperatura zraka",
    Meaning("pressure_hpa"): "pressure,press,air pressure,barometer,baro,tlak,tlak zraka,barometarski tlak",
    Meaning("course"): "COG,CMG,course over ground,course made good,true course,Co,crs,track,kurs,Kp,pravi kurs,"
    "kurs pravi,kurs preko dna",
    Meaning("course", Rank.STAND_IN): "heading,HDG,true heading",
    Meaning("speed_kn"): "speed,SOG,SMG,speed over ground,speed made good,spd,knots,kn,kts,brzina,brzina preko dna",
    Meaning("speed_kn", Rank.STAND_IN): "STW,speed through water,log speed,boat speed",
    Meaning("horizon"): "horizon,horizon type,type of horizon,horizont,obzor,vrsta horizonta",
    Meaning("shore_nm"): "shore_nm,shore,shore distance,distance to shore,distance of the shore,dip short,"
    "obala,udaljenost obale",
}
# The course's symbols of one letter, where the case matters: b is the speed, and B the pressure.
_SYMBOLS = {"T": "temperature_c", "B": "pressure_hpa", "b": "speed_kn", "K": "course", "d": "shore_nm"}

# For each column, the units that its heading may end with, and their spellings. An empty unit is the usual one.
_DEGREES = "deg,degrees,deg min,DM,DMS,stupnjevi"
_DIRECTION = {"": f"{_DEGREES},T,true,deg T,deg true"}
_MINUTES = {"": "arcmin,min,minutes,minute"}
_UNITS = {
    "date": {"": "UT,UTC,GMT,local,yyyy-mm-dd,dd.mm.yyyy"},
    "time": {"": "hms,h:m:s,hh:mm:ss", "UT": "UT1,GMT", "UTC": "Z"},
    "zone_time": {"": "hms,h:m:s,hh:mm:ss"},
    "zone": {"": "h,hours"},
    "altitude": {"": f"{_DEGREES},Hs,Vo"},
    "bearing": _DIRECTION,
    "course": _DIRECTION,
    "lat": {"": f"{_DEGREES},N/S", "N": "", "S": ""},
    "lon": {"": f"{_DEGREES},E/W", "E": "", "W": ""},
    "eye_m": {"m": "metres,meters,metara", "ft": "feet,foot,stopa,stope"},
    "index_arcmin": _MINUTES,
    "eccentricity_arcmin": _MINUTES,
    "chronometer_s": {"": "s,sec,secs,seconds,m:s,mm:ss", "min": "minutes"},
    "temperature_c": {"°C": "deg C,Celsius", "°F": "deg F,Fahrenheit"},
    "pressure_hpa": {"hPa": "mb,mbar,millibars", "inHg": "in,inches", "mmHg": "mm"},
    "speed_kn": {"kn": "kt,kts,knots,čv,čvorova", "km/h": "kph", "m/s": ""},
    "shore_nm": {"M": "NM,nmi,miles,milja"},
}
_LONGEST_HEADING = 80
_OFFSET = re.compile(r"(?P<rest>.*?)\W*(?:UTC?|GMT) ?(?P<offset>[+-] ?\d[\d:.,]*)\W*", re.IGNORECASE)


def _meanings() -> dict[str, Meaning]:
    meanings = {}
    for meaning, headings in _OTHER_HEADINGS.items():
        for heading in headings.split(","):
            meanings[fold(heading)] = meaning
    for spelling, name in OWN_SPELLINGS.items():
        meanings[spelling] = Meaning(name, Rank.OWN)
    return meanings


def _unit_spellings(units: dict[str, str]) -> dict[str, str]:
    return spellings(units) | {"": ""}


_MEANINGS = _meanings()
_UNIT_SPELLINGS = {name: _unit_spellings(units) for name, units in _UNITS.items()}


def meaning_of(heading: str) -> Meaning | None:
    """What a heading such as "Hs", "HE (ft)" or "time UTC+2" stands for, or None if it is not known."""
    if len(heading) > _LONGEST_HEADING:
        return None
    heading = tidy(heading)
    with_offset = _OFFSET.fullmatch(heading)
    if with_offset:
        rest = _plain_meaning(with_offset["rest"] or "time")
        is_time = rest is not None and rest.name in ("time", "zone_time")
        return Meaning("zone_time", unit=f"UTC{with_offset['offset']}") if is_time else None
    return _plain_meaning(heading)


def _plain_meaning(heading: str) -> Meaning | None:
    words = re.findall(r"[^\W_]+", heading)
    # The longest known start is the name, and what is left must be a unit of that column.
    for count in range(len(words), 0, -1):
        meaning = _meaning_of_name("".join(words[:count]))
        if meaning is None:
            continue
        written_unit = fold("".join(words[count:]))
        if not written_unit:
            return meaning
        unit = _UNIT_SPELLINGS.get(meaning.name, {}).get(written_unit)
        if unit is not None:
            return _with_unit(meaning, unit)
    return None


def _meaning_of_name(name: str) -> Meaning | None:
    if name in _SYMBOLS:
        return Meaning(_SYMBOLS[name], Rank.STAND_IN)
    return _MEANINGS.get(fold(name))


def _with_unit(meaning: Meaning, unit: str) -> Meaning:
    rank = min(meaning.rank, Rank.USUAL)
    sense = meaning.sense
    if meaning.name == "time" and unit and sense is Sense.PLAIN:
        sense = Sense.GREENWICH
    return Meaning(meaning.name, rank, sense, unit or meaning.unit)


@dataclass(frozen=True)
class Column:
    position: int
    """From 0."""
    heading: str
    meaning: Meaning
