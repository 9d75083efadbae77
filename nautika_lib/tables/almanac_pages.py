"""Extracts from the almanac: a day's hourly columns, the increments for a minute, the list of stars."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date

from nautika_lib.almanac import book
from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, PLANETS, STARS, body_name
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.notation.numbers import format_number
from nautika_lib.notation.times import format_date, to_second
from nautika_lib.notation.units import ANGLE, ARCMIN, CORRECTION, HOUR_ANGLE, LATITUDE
from nautika_lib.tables.page import GAP, Head, Page, Pages

PRINTED_COLUMNS = {
    "Aries": ("S",),
    "Sun": ("S", "δ", "d", "r"),
    "Moon": ("S", "v", "δ", "d", "πh", "r"),
} | dict.fromkeys(PLANETS, ("S", "v", "δ", "d"))


def _columns(body: str, page: book.DailyPage) -> dict[str, list[str]]:
    columns = {
        "S": (page.gha, HOUR_ANGLE),
        "v": (page.v_arcmin, CORRECTION),
        "δ": (page.dec, LATITUDE),
        "d": (abs(page.d_arcmin), ARCMIN),
        "πh": (page.hp_arcmin, ARCMIN),
        "r": (page.sd_arcmin, ARCMIN),
    }
    return {symbol: [*map(columns[symbol][1].write, columns[symbol][0].tolist())] for symbol in PRINTED_COLUMNS[body]}


def hourly(day: date, bodies: Sequence[str], hours: Sequence[int] = range(24), used: int | None = None) -> Page:
    """Some bodies' columns for some hours of one day; the row of the hour `used` is marked."""
    return hourly_page(day, {body: book.daily_page(body, day) for body in bodies}, hours, used)


def hourly_page(
    day: date, bodies: Mapping[str, book.DailyPage], hours: Sequence[int] = range(24), used: int | None = None
) -> Page:
    columns = [_columns(body, page) for body, page in bodies.items()]
    heads = (
        (Head(""), *(Head(body, len(each)) for body, each in zip(bodies, columns, strict=True))),
        (Head("UT"), *(Head(symbol) for each in columns for symbol in each)),
    )
    rows = tuple((f"{hour}h", *(texts[hour] for each in columns for texts in each.values())) for hour in hours)
    marks = {(at, column) for at, hour in enumerate(hours) if hour == used for column in range(1, len(rows[0]))}
    return Page(f"Almanac, {format_date(day)}", heads, rows, frozenset(marks))


def increments(minute: int, seconds: Sequence[int] = range(61), used: tuple[int, str] | None = None) -> Page:
    """Rows of the increments for one minute; `used` is the second and the column to mark."""
    columns = list(book.HOURLY_RATES)
    rows = tuple(
        (f"{second:02}s", *(ANGLE.write(book.increment(column, 60 * minute + second)) for column in columns))
        for second in seconds
    )
    marks = {(list(seconds).index(used[0]), 1 + columns.index(used[1]))} if used else set()
    return Page(f"Increments, {minute}m", ((Head(""), *map(Head, columns)),), rows, frozenset(marks))


def v_and_d(minute: int, around: Iterable[float], marked: bool = False) -> Page:
    """The corrections for one minute, near some values of v or d."""
    used = {round(abs(value) * 10) for value in around}
    rows: list[tuple[str, str]] = []
    marks = set()
    for tenths in (listed := sorted({tenths + step for tenths in used for step in (-1, 0, 1)} - {-1})):
        rows += [(GAP, "")] * (bool(rows) and tenths - 1 not in listed)
        marks |= {(len(rows), 1)} if marked and tenths in used else set()
        rows.append((ARCMIN.write(tenths / 10), ARCMIN.write(book.v_or_d_correction(tenths / 10, minute))))
    return Page(f"Corrections, {minute}m", ((Head("v or d"), Head("corr.")),), tuple(rows), frozenset(marks))


def all_v_and_d(minute: int) -> Page:
    """The corrections for v or d up to 18.9′: whole minutes down, tenths across."""
    rows = tuple(
        (f"{whole}′", *(ARCMIN.write(book.v_or_d_correction(whole + tenth / 10, minute)) for tenth in range(10)))
        for whole in range(19)
    )
    return Page(f"Corrections, {minute}m", ((Head("v or d"), *(Head(f".{tenth}") for tenth in range(10))),), rows)


def stars(day: date, names: Sequence[str] = NAVIGATIONAL_STARS, used: Sequence[str] = (), blocks: int = 1) -> Page:
    """The day's star list, set in `blocks` blocks side by side."""
    height = -(-len(names) // blocks)
    entries = [
        (name, HOUR_ANGLE.write(star.sha), LATITUDE.write(star.dec), format_number(STARS[name].magnitude))
        for name, star in zip(names, book.listed_stars(tuple(names), day), strict=True)
    ]
    entries += [("",) * 4] * (height * blocks - len(entries))
    rows = tuple(tuple(text for entry in entries[row::height] for text in entry) for row in range(height))
    marks = {
        (at % height, at // height * 4 + column) for at, name in enumerate(names) if name in used for column in (1, 2)
    }
    heads = (tuple(map(Head, ("star", "360°−α", "δ", "mag.") * blocks)),)
    return Page(f"Stars, {format_date(day)}", heads, rows, frozenset(marks), left=0)


def for_sight(body: str, time: Moments, *, marked: bool = True, offset: int = 0) -> Pages:
    """Every extract that one sight needs. `offset` moves the rows shown, so that the middle one is no giveaway."""
    name, moment = body_name(body), to_second(as_ut1(time))
    day, column = moment.date(), "Aries" if name in STARS else name

    def window(centre: int, last: int) -> range:
        first = min(max(centre - 2 + offset, 0), last - 4)
        return range(first, first + 5)

    used = (moment.second, book.increment_column(column)) if marked else None
    pages = [
        hourly(day, [column], window(moment.hour, 23), moment.hour if marked else None),
        increments(moment.minute, window(moment.second, 60), used),
    ]
    if name in STARS:
        names = sorted({*NAVIGATIONAL_STARS, name})
        pages.append(stars(day, [names[at] for at in window(names.index(name), len(names) - 1)], [name] * marked))
    elif name != "Aries":
        page = book.daily_page(name, day)
        rates = [page.d_arcmin[moment.hour], *[page.v_arcmin[moment.hour]] * (name != "Sun")]
        pages.append(v_and_d(moment.minute, rates, marked))
    return Pages(tuple(pages))
