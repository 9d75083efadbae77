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
_TWILIGHT_ALL_NIGHT = "////"
_LEGEND = {
    "□": "□ above the horizon all day",
    "////": "//// twilight all night",
    "■": "■ below it, or too dark for that twilight, all day",
    "–": "– none on this date",
}
_FIELDS = {"S": "gha", "δ": "dec", "v": "v_arcmin", "d": "d_arcmin", "πh": "hp_arcmin", "r": "sd_arcmin"}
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
    texts = []
    marks = set()
    for at, lat in enumerate(latitudes):
        cells = [_event_text(day, column, lat) for column in columns]
        texts.append((_latitude_text(lat), *cells))
        if lat in rows:
            marks.add((at, 1 + columns.index(used)))
    printed = set().union(*texts)
    notes = tuple(meaning for sign, meaning in _LEGEND.items() if sign in printed)
    heads = (Head("φ"), *map(Head, columns))
    return Page(f"Local mean times, {format_date(day.date)}", (heads,), tuple(texts), frozenset(marks), notes=notes)


def _latitude_text(lat: int) -> str:
    if lat > 0:
        return f"{lat}° N"
    if lat < 0:
        return f"{-lat}° S"
    return "0° "


def _event_text(day: Day, column: str, lat: int) -> str:
    found = day.events[column, lat]
    if not isinstance(found, str):
        return " ".join(map(clock, found))
    midnight_sun = day.events["sunrise", lat] == ABOVE
    if found == ABOVE and COLUMNS[column].twilight and not midnight_sun:
        return _TWILIGHT_ALL_NIGHT
    return _SIGNS[found]


def summary_page(day: Day) -> Page:
    def passages(body: str, kind: str) -> str:
        times = [clock(event.time) for event in day.passages[body] if event.kind == kind]
        return " ".join(times) or _SIGNS[NONE]

    upper = [passages(body, "upper") for body in BODIES]
    lower = [passages(body, "lower") for body in BODIES]
    magnitudes = [format_number(day.magnitudes[body]) if body in PLANETS else "" for body in BODIES]
    at_0, at_12 = (format_interval(seconds, plus=True) for seconds in day.equation_of_time_s)
    if day.phase:
        moon = f"The Moon is {day.moon_age_days:.1f} days old at 12h; {day.phase.kind} at {clock(day.phase.time)}."
    else:
        moon = f"The Moon is {day.moon_age_days:.1f} days old at 12h."
    return Page(
        f"Meridian passages at Greenwich, {format_date(day.date)}",
        ((Head(""), *map(Head, BODIES)),),
        (("upper", *upper), ("lower", *lower), ("magnitude", *magnitudes)),
        notes=(f"Equation of time: {at_0} at 0h, {at_12} at 12h.", moon),
    )


def pages(day: Day) -> tuple[Page, ...]:
    def hourly(bodies: Sequence[str]) -> Page:
        return hourly_page(day.date, {body: day.hourly[body] for body in bodies})

    return hourly(("Aries", "Sun", "Moon")), hourly(PLANETS), summary_page(day), events_page(day)


def csv_rows(day: Day) -> Iterator[dict[str, object]]:
    """Under `CSV_HEADINGS`. Angles are decimal degrees, of the values as printed."""
    date = day.date.isoformat()
    for body in day.hourly:
        yield from _hourly_rows(day, body)
        for kind, moment in day.passages[body]:
            yield {"date": date, "ut": clock(moment), "body": body, "event": f"{kind} passage"}
    if day.phase:
        yield {"date": date, "ut": clock(day.phase.time), "body": "Moon", "event": day.phase.kind}
    for (column, lat), found in day.events.items():
        row = {"date": date, "body": COLUMNS[column].body, "latitude": lat}
        if found == NONE:
            yield row | {"event": f"no {column}"}
        elif isinstance(found, str):
            yield row | {"event": f"no {column}: {found} all day"}
        else:
            for moment in found:
                yield row | {"event": column, "ut": clock(moment)}


def _hourly_rows(day: Day, body: str) -> list[dict[str, object]]:
    date = day.date.isoformat()
    rows: list[dict[str, object]] = [
        {"date": date, "ut": f"{hour:02}:00", "body": body, "event": "hour"} for hour in range(24)
    ]
    for symbol in PRINTED_COLUMNS[body]:
        field = _FIELDS[symbol]
        # Adding zero turns −0.0 into 0.0.
        values = getattr(day.hourly[body], field).round(5) + 0.0
        for row, value in zip(rows, values.tolist(), strict=True):
            row[field] = value
    if body == "Sun":
        at_0, at_12 = day.equation_of_time_s
        rows[0]["equation_of_time_s"] = round(at_0)
        rows[12]["equation_of_time_s"] = round(at_12)
    elif body == "Moon":
        rows[12]["age_days"] = round(day.moon_age_days, 1)
    elif body in PLANETS:
        rows[12]["magnitude"] = round(day.magnitudes[body], 1) + 0.0
    return rows
