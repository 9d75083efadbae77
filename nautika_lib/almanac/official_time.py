"""The time that a country keeps, from the IANA database. The `tzdata` package supplies it where the system has none."""

from datetime import UTC, datetime
from zoneinfo import ZoneInfo, available_timezones

from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.calculator import remembered
from nautika_lib.notation.names import choose, spellings

PORTS = {
    "Split": "Europe/Zagreb", "Rijeka": "Europe/Zagreb", "Piraeus": "Europe/Athens", "Istanbul": "Europe/Istanbul",
    "Rotterdam": "Europe/Amsterdam", "Southampton": "Europe/London", "Vigo": "Europe/Madrid", "Reykjavik": "Atlantic/Reykjavik",
    "Port Said": "Africa/Cairo", "Cape Town": "Africa/Johannesburg", "Dubai": "Asia/Dubai", "Mumbai": "Asia/Kolkata",
    "Singapore": "Asia/Singapore", "Shanghai": "Asia/Shanghai", "Yokohama": "Asia/Tokyo", "Adelaide": "Australia/Adelaide",
    "Sydney": "Australia/Sydney", "Auckland": "Pacific/Auckland", "Apia": "Pacific/Apia", "Honolulu": "Pacific/Honolulu",
    "Vancouver": "America/Vancouver", "Panama": "America/Panama", "New York": "America/New_York", "St John's": "America/St_Johns",
    "Santos": "America/Sao_Paulo", "Valparaiso": "America/Santiago",
}  # fmt: skip


@remembered()
def _zones() -> dict[str, str]:
    zones = sorted(zone for zone in available_timezones() if "/" in zone and not zone.startswith("Etc/"))
    ports = {spelling: PORTS[port] for spelling, port in spellings(dict.fromkeys(PORTS, "")).items()}
    return spellings({zone: zone.rpartition("/")[2] for zone in zones}) | ports


def official_time(ut: Moments, where: str) -> datetime:
    """What the clocks show at a port such as "Split", or in a zone such as "Europe/Zagreb"."""
    zone = ZoneInfo(choose(where, _zones(), "port or time zone"))
    return as_ut1(ut).replace(tzinfo=UTC).astimezone(zone)
