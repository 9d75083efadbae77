"""The almanac's daily pages, to read and as CSV."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from nautika_lib.almanac.bodies import PLANETS
from nautika_lib.almanac.days import ABOVE, BELOW, BODIES, NONE, Day
from nautika_lib.almanac.event_tables import COLUMNS, LATITUDES
from nautika_lib.notation.numbers import format_number
from nautika_lib.notation.times import format_date, format_interval, format_time_of_day, seconds_of_day
from nautika_lib.tables.almanac_pages import PRINTED_COLUMNS, hourly_page
from nautika_lib.tables.page import Head, Page

_SIGNS = {ABOVE: "□", BELOW: "■", NONE: "–"}
_LEGEND = {
    "□": "□ above the horizon all day", "////": "//// twilight all night",
    "■": "■ below it, or too dark for that twilight, all day",
    "–": "– none on this date",
}  # fmt: skip
CSV_HEADINGS = (
    "date", "ut", "body", "event", "latitude", "gha", "dec", "v_arcmin", "d_arcmin", "hp_arcmin", "sd_arcmin", "magnitude",
    "equation_of_time_s", "age_days",
)  # fmt: skip


def clock(moment: datetime) -> str:
    """To the nearest minute. The day's last half minute is 24:00, so that it keeps its date."""
    seconds = seconds_of_day(moment)
    return "24:00" if seconds >= 86370 else format_time_of_day(seconds)


def events_page(
    day: Day,
    latitudes: Sequence[int] = LATITUDES,
    columns: Sequence[str] = tuple(COLUMNS),
    used: str = "",
    rows: Sequence[int] = (),
) -> Page:
    """Local mean times. The column `used` is marked in the latitudes `rows`."""

    def cell(column: str, lat: int) -> str:
        found = day.events[column, lat]
        if found == ABOVE and COLUMNS[column][1] and day.events["sunrise", lat] != ABOVE:
            return "////"
        return _SIGNS[found] if isinstance(found, str) else " ".join(map(clock, found))

    body = tuple(
        (f"{abs(lat)}° {'NS'[lat < 0] * bool(lat)}", *(cell(column, lat) for column in columns)) for lat in latitudes
    )
    marks = frozenset((at, 1 + columns.index(used)) for at, lat in enumerate(latitudes) if lat in rows)
    notes = tuple(text for sign, text in _LEGEND.items() if any(sign in row for row in body))
    return Page(
        f"Local mean times, {format_date(day.date)}", ((Head("φ"), *map(Head, columns)),), body, marks, notes=notes
    )


def summary_page(day: Day) -> Page:
    def passages(kind: str) -> list[str]:
        return [
            " ".join(clock(event.time) for event in day.passages[body] if event.kind == kind) or "–" for body in BODIES
        ]

    magnitudes = [format_number(day.magnitudes[body]) if body in PLANETS else "" for body in BODIES]
    at_0, at_12 = (format_interval(seconds, plus=True) for seconds in day.equation_of_time_s)
    phase = f"; {day.phase.kind} at {clock(day.phase.time)}" if day.phase else ""
    return Page(
        f"Meridian passages at Greenwich, {format_date(day.date)}",
        ((Head(""), *map(Head, BODIES)),),
        (("upper", *passages("upper")), ("lower", *passages("lower")), ("magnitude", *magnitudes)),
        notes=(
            f"Equation of time: {at_0} at 0h, {at_12} at 12h.",
            f"The Moon is {day.moon_age_days:.1f} days old at 12h{phase}.",
        ),
    )


def pages(day: Day) -> tuple[Page, ...]:
    hourly = [hourly_page(day.date, {body: day.hourly[body] for body in bodies}) for bodies in (BODIES[:3], PLANETS)]
    return (*hourly, summary_page(day), events_page(day))


def csv_rows(day: Day) -> Iterator[dict[str, object]]:
    """Under `CSV_HEADINGS`. Angles are decimal degrees, of the values as printed."""
    date, fields = (
        day.date.isoformat(),
        {"S": "gha", "δ": "dec", "v": "v_arcmin", "d": "d_arcmin", "πh": "hp_arcmin", "r": "sd_arcmin"},
    )
    for body, page in day.hourly.items():
        columns = {
            fields[symbol]: (getattr(page, fields[symbol]).round(5) + 0.0).tolist() for symbol in PRINTED_COLUMNS[body]
        }
        extra: dict[int, dict[str, object]] = {}
        if body == "Sun":
            extra = {
                12 * half: {"equation_of_time_s": round(seconds)} for half, seconds in enumerate(day.equation_of_time_s)
            }
        elif body == "Moon":
            extra = {12: {"age_days": round(day.moon_age_days, 1)}}
        elif body in PLANETS:
            extra = {12: {"magnitude": round(day.magnitudes[body], 1) + 0.0}}
        for hour in range(24):
            values = {name: column[hour] for name, column in columns.items()}
            yield {"date": date, "ut": f"{hour:02}:00", "body": body, "event": "hour", **values, **extra.get(hour, {})}
        for kind, moment in day.passages[body]:
            yield {"date": date, "ut": clock(moment), "body": body, "event": f"{kind} passage"}
    if day.phase:
        yield {"date": date, "ut": clock(day.phase.time), "body": "Moon", "event": day.phase.kind}
    for (column, lat), found in day.events.items():
        row = {"date": date, "body": COLUMNS[column][0], "latitude": lat}
        if isinstance(found, str):
            yield row | {"event": f"no {column}" + f": {found} all day" * (found != NONE)}
        else:
            yield from (row | {"event": column, "ut": clock(moment)} for moment in found)
