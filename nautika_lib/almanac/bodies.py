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
    rows = csv.reader(files(__package__).joinpath("stars.csv").read_text(encoding="utf-8").splitlines()[1:])
    return {
        name: Star(name, bayer, listed == "yes", *map(float, numbers)) for name, bayer, listed, _hip, *numbers in rows
    }


STARS = _read_stars()
NAVIGATIONAL_STARS = tuple(name for name, star in STARS.items() if star.navigational)
PLANETS = ("Venus", "Mars", "Jupiter", "Saturn")

_SOLAR_SYSTEM = {
    "Sun": "Sunce",
    "Moon": "Mjesec",
    "Venus": "Venera",
    "Mars": "",
    "Jupiter": "",
    "Saturn": "",
    "Aries": "proljetna točka,first point of Aries",
}
# Croatian names, the almanacs' abbreviations, and the older names in Sjekavica's paper.
_OTHER_STAR_NAMES = {
    "Acrux": "Alpha Crucis",
    "Altair": "Atair",
    "Arcturus": "Arktur,Arkturus",
    "Atria": "Alpha Tr. Aus.",
    "Avior": "Epsilon Argus",
    "Betelgeuse": "Betelgez,Betelgeux",
    "Canopus": "Kanopus",
    "Capella": "Kapela",
    "Diphda": "Deneb Kaitos",
    "Eltanin": "Etamin",
    "Gacrux": "Gama Crucis",
    "Gienah": "Giennah",
    "Kaus Australis": "Kaus Aust.,Kaus Austr.",
    "Menkent": "Theta Centauri",
    "Mimosa": "Beta Crucis",
    "Mirfak": "Marfak",
    "Polaris": "Sjevernjača,Polara,Pole Star",
    "Pollux": "Poluks",
    "Procyon": "Prokion",
    "Rasalhague": "Rasalagae",
    "Regulus": "Regul",
    "Rigil Kentaurus": "Rigil Kent.,Rigel Kent,Rigel Kentaur.",
    "Sirius": "Sirijus",
    "Spica": "Spika,Klas",
    "Suhail": "Al Suhail",
    "Zubenelgenubi": "Zuben'ubi",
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
