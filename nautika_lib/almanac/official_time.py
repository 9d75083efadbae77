"""The time that a country keeps, from the IANA database.

It is read from the `tzdata` package and never from the system, whose copy differs from one computer to the next.
"""

from collections.abc import Callable
from datetime import UTC, datetime
from importlib.resources import files
from zoneinfo import ZoneInfo

from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.calculator import remembered
from nautika_lib.notation.names import choose, spellings

PORTS = {
    "Split": "Europe/Zagreb",
    "Rijeka": "Europe/Zagreb",
    "Piraeus": "Europe/Athens",
    "Istanbul": "Europe/Istanbul",
    "Rotterdam": "Europe/Amsterdam",
    "Southampton": "Europe/London",
    "Vigo": "Europe/Madrid",
    "Reykjavik": "Atlantic/Reykjavik",
    "Port Said": "Africa/Cairo",
    "Cape Town": "Africa/Johannesburg",
    "Dubai": "Asia/Dubai",
    "Mumbai": "Asia/Kolkata",
    "Singapore": "Asia/Singapore",
    "Shanghai": "Asia/Shanghai",
    "Yokohama": "Asia/Tokyo",
    "Adelaide": "Australia/Adelaide",
    "Sydney": "Australia/Sydney",
    "Auckland": "Pacific/Auckland",
    "Apia": "Pacific/Apia",
    "Honolulu": "Pacific/Honolulu",
    "Vancouver": "America/Vancouver",
    "Panama": "America/Panama",
    "New York": "America/New_York",
    "St John's": "America/St_Johns",
    "Santos": "America/Sao_Paulo",
    "Valparaiso": "America/Santiago",
}


class _PackagedZone(ZoneInfo):
    """Python will not pickle a zone that was read from a file, so this one says how to read it again."""

    def __reduce__(self) -> tuple[Callable[[str], ZoneInfo], tuple[str]]:
        return _zone, (self.key,)


@remembered()
def _zone(name: str) -> ZoneInfo:
    with files("tzdata").joinpath(f"zoneinfo/{name}").open("rb") as file:
        return _PackagedZone.from_file(file, key=name)


@remembered()
def _zone_names() -> dict[str, str]:
    """The zone for each spelling of a zone, of its city, or of a port."""
    cities = {}
    for zone in sorted(files("tzdata").joinpath("zones").read_text(encoding="utf-8").split()):
        region, _, city = zone.rpartition("/")
        if region not in ("", "Etc"):
            cities[zone] = city
    names = spellings(cities)
    for spelling, port in spellings(dict.fromkeys(PORTS, "")).items():
        names[spelling] = PORTS[port]
    return names


def official_time(ut: Moments, where: str) -> datetime:
    """What the clocks show at a port such as "Split", or in a zone such as "Europe/Zagreb"."""
    zone = _zone(choose(where, _zone_names(), "port or time zone"))
    return as_ut1(ut).replace(tzinfo=UTC).astimezone(zone)
