"""What a sextant can be pointed at, and where its mirrors then put the image."""

from dataclasses import dataclass
from enum import StrEnum

from nautika_lib.celestial.observation import as_limb
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_angle, as_arcmin
from nautika_lib.notation.numbers import Numbers, within
from nautika_lib.spherical import arcsin, cos, sin

_PLANETS = ("Mercury", "Venus", "Mars", "Jupiter", "Saturn")
_LIMB_ABOVE_CENTRE = {"lower": -1, "centre": 0, "upper": 1}


class Kind(StrEnum):
    STAR = "star"
    PLANET = "planet"
    SUN = "sun"
    MOON = "moon"
    HORIZON = "horizon"
    TWO_SUNS = "two-suns"
    """The Sun seen directly and in the mirrors, for the index error."""


@dataclass(frozen=True)
class Target:
    """Make one with `body` or `two_suns`, or take `HORIZON`."""

    name: str
    kind: Kind
    altitude: float = 0.0
    """Of the centre as it is seen, above the sea horizon, in degrees."""
    semidiameter_arcmin: float = 0.0
    limb: str = "centre"

    @property
    def is_index_check(self) -> bool:
        return self.kind in (Kind.HORIZON, Kind.TWO_SUNS)

    @property
    def limb_above_centre_arcmin(self) -> float:
        return _LIMB_ABOVE_CENTRE[self.limb] * self.semidiameter_arcmin

    def gap_arcmin(self, angle_arcmin: float, tilt: float = 0.0) -> float:
        """How far the mirrors' image is above the place where it should be, when they turn the light by this angle."""
        if self.kind is Kind.HORIZON:
            return -angle_arcmin
        if self.kind is Kind.TWO_SUNS:
            diameter = 2 * self.semidiameter_arcmin
            touching = diameter if angle_arcmin > 0 else -diameter
            return touching - angle_arcmin
        centre = 60 * float(image_altitude(self.altitude, angle_arcmin / 60, tilt))
        return centre + self.limb_above_centre_arcmin


HORIZON = Target("Horizon", Kind.HORIZON)


def body(name: str, altitude: float | str, semidiameter_arcmin: float | str = 0.0, limb: str = "lower") -> Target:
    """`altitude` is that of the centre above the sea horizon, as seen. Only the Sun and Moon get a disc and a limb."""
    degrees = float(within(as_angle(altitude, "altitude", ""), 0, 90, "altitude", "°"))
    name = str(name).strip()
    known_as = name.capitalize()
    if known_as in _PLANETS:
        return Target(name, Kind.PLANET, degrees)
    if known_as not in ("Sun", "Moon"):
        return Target(name, Kind.STAR, degrees)
    return Target(name, Kind(name.lower()), degrees, _as_semidiameter(semidiameter_arcmin), as_limb(limb))


def two_suns(semidiameter_arcmin: float | str = 16.0) -> Target:
    return Target("Sun against Sun", Kind.TWO_SUNS, semidiameter_arcmin=_as_semidiameter(semidiameter_arcmin))


def _as_semidiameter(value: float | str) -> float:
    arcmin = as_arcmin(value, "semidiameter")
    if not 14 <= arcmin <= 18:
        raise NautikaError("The Sun and the Moon need a semidiameter from 14′ to 18′, like semidiameter_arcmin=16.")
    return arcmin


def image_altitude(altitude: Numbers, angle: Numbers, tilt: Numbers) -> Numbers:
    """The altitude of a body's image, when the sextant is tilted about the line to the body. All are in degrees.

    This is the cosine rule, in the triangle of the zenith, the body and its image.
    """
    return arcsin(sin(altitude) * cos(angle) - cos(altitude) * sin(angle) * cos(tilt))
