"""The bodies of the almanac, by their English and Croatian names."""

import csv
from dataclasses import dataclass
from importlib.resources import files

from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.units import Unit


@dataclass(frozen=True)
class Star:
    """A star's place in the Hipparcos catalogue, for the epoch 1991.25."""

    name: str
    bayer: str
    navigational: bool
    magnitude: float
    ra_deg: float
    dec_deg: float
    parallax_mas: float
    ra_mas_per_year: float
    dec_mas_per_year: float


def _read_stars() -> dict[str, Star]:
    text = files(__package__).joinpath("stars.csv").read_text(encoding="utf-8")
    _header, *rows = csv.reader(text.splitlines())
    stars = {}
    for name, bayer, navigational, _hipparcos_number, *numbers in rows:
        stars[name] = Star(name, bayer, navigational == "yes", *map(float, numbers))
    return stars


STARS = _read_stars()
NAVIGATIONAL_STARS = tuple(name for name, star in STARS.items() if star.navigational)
PLANETS = ("Venus", "Mars", "Jupiter", "Saturn")

_SOLAR_SYSTEM = {
    "Sun": "Sunce,the Sun",
    "Moon": "Mjesec,the Moon",
    "Venus": "Venera",
    "Mars": "",
    "Jupiter": "",
    "Saturn": "",
    "Aries": "proljetna točka,first point of Aries",
}
# Croatian names, the almanacs' abbreviations, other spellings in use, and the older names in Sjekavica's paper.
# A name that two stars share, such as Algenib for Mirfak, is left out.
_OTHER_STAR_NAMES = {
    "Achernar": "Ahernar",
    "Acrux": "Alpha Crucis,Akruks",
    "Adhara": "Adara",
    "Alioth": "Aliot",
    "Alkaid": "Benetnasch,Benetnash,Benetnaš,Alcaid",
    "Alphard": "Alfard",
    "Alphecca": "Gemma,Gema,Alphekka,Alphacca,Alfeka",
    "Alpheratz": "Sirrah,Sirah,Alferac",
    "Altair": "Atair",
    "Ankaa": "Nair al Zaurak",
    "Arcturus": "Arktur,Arkturus",
    "Atria": "Alpha Tr. Aus.",
    "Avior": "Epsilon Argus",
    "Bellatrix": "Belatriks",
    "Betelgeuse": "Betelgez,Betelgeux,Betelgeuze,Betelguese",
    "Canopus": "Kanopus",
    "Capella": "Kapela",
    "Castor": "Kastor",
    "Diphda": "Deneb Kaitos,Difda",
    "Elnath": "Alnath,Nath",
    "Eltanin": "Etamin",
    "Gacrux": "Gama Crucis,Gakruks",
    "Gienah": "Giennah,Gienah Corvi",
    "Hadar": "Agena",
    "Kaus Australis": "Kaus Aust.,Kaus Austr.",
    "Kochab": "Kocab,Kohab,Kokab",
    "Menkar": "Menkab",
    "Menkent": "Theta Centauri",
    "Mimosa": "Beta Crucis,Becrux",
    "Mirfak": "Marfak,Mirphak",
    "Peacock": "Paun",
    "Polaris": "Sjevernjača,Polara,Polarna zvijezda,Pole Star,North Star",
    "Pollux": "Poluks",
    "Procyon": "Prokion",
    "Rasalhague": "Rasalagae,Rasalhag",
    "Regulus": "Regul",
    "Rigil Kentaurus": "Rigil,Rigil Kent.,Rigel Kent,Rigel Kentaur.,Rigel Kentaurus,Rigil Centaurus,Toliman",
    "Schedar": "Shedar,Schedir,Shedir,Šedar",
    "Sirius": "Sirijus",
    "Spica": "Spika,Klas",
    "Suhail": "Al Suhail",
    "Vega": "Wega",
    "Zubenelgenubi": "Zuben'ubi,Kiffa Australis",
}
_BAYER_NAMES = {name: star.bayer for name, star in STARS.items()}
_SPELLINGS = spellings(_SOLAR_SYSTEM) | spellings(_BAYER_NAMES) | spellings(_OTHER_STAR_NAMES)


def body_name(text: str) -> str:
    """The almanac's English name for a body named in either language."""
    return choose(text, _SPELLINGS, "body")


def star_name(text: str) -> str:
    name = body_name(text)
    if name not in NAVIGATIONAL_STARS:
        raise NautikaError(f"{name} is not one of the 57 navigational stars. Use a name like Rigel.")
    return name


BODY = Unit(str, body_name, "Vega")
