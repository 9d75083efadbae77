"""Extracts from the almanac: a day's hourly columns, the increments for a minute, the list of stars."""

import math
from collections.abc import Iterable, Mapping, Sequence
from datetime import date

from nautika_lib.almanac import book
from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, PLANETS, STARS, body_name
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.notation.numbers import Array, format_number
from nautika_lib.notation.times import format_date, to_second
from nautika_lib.notation.units import ANGLE, ARCMIN, CORRECTION, HOUR_ANGLE, LATITUDE, Unit
from nautika_lib.tables.page import GAP, Head, Page, Pages

PRINTED_COLUMNS = {
    "Aries": ("S",),
    "Sun": ("S", "δ", "d", "r"),
    "Moon": ("S", "v", "δ", "d", "πh", "r"),
} | dict.fromkeys(PLANETS, ("S", "v", "δ", "d"))


def _columns(body: str, page: book.DailyPage) -> dict[str, list[str]]:
    columns: dict[str, tuple[Array, Unit]] = {
        "S": (page.gha, HOUR_ANGLE),
        "v": (page.v_arcmin, CORRECTION),
        "δ": (page.dec, LATITUDE),
        "d": (abs(page.d_arcmin), ARCMIN),
        "πh": (page.hp_arcmin, ARCMIN),
        "r": (page.sd_arcmin, ARCMIN),
    }
    texts = {}
    for symbol in PRINTED_COLUMNS[body]:
        values, unit = columns[symbol]
        texts[symbol] = [unit.write(value) for value in values.tolist()]
    return texts


def hourly(day: date, bodies: Sequence[str], hours: Sequence[int] = range(24), used: int | None = None) -> Page:
    """Some bodies' columns for some hours of one day; the row of the hour `used` is marked."""
    return hourly_page(day, {body: book.daily_page(body, day) for body in bodies}, hours, used)


def hourly_page(
    day: date, bodies: Mapping[str, book.DailyPage], hours: Sequence[int] = range(24), used: int | None = None
) -> Page:
    body_heads = [Head("")]
    symbol_heads = [Head("UT")]
    columns = [[f"{hour}h" for hour in range(24)]]
    for body, page in bodies.items():
        texts = _columns(body, page)
        body_heads.append(Head(body, len(texts)))
        symbol_heads.extend(map(Head, texts))
        columns.extend(texts.values())
    all_rows = list(zip(*columns, strict=False))
    rows = tuple(all_rows[hour] for hour in hours)
    marks = set()
    if used is not None and used in hours:
        marks = {(hours.index(used), column) for column in range(1, len(columns))}
    heads = (tuple(body_heads), tuple(symbol_heads))
    return Page(f"Almanac, {format_date(day)}", heads, rows, frozenset(marks))


def increments(minute: int, seconds: Sequence[int] = range(61), used: tuple[int, str] | None = None) -> Page:
    """Rows of the increments for one minute; `used` is the second and the column to mark."""
    columns = list(book.HOURLY_RATES)
    rows = []
    for second in seconds:
        texts = [ANGLE.write(book.increment(column, 60 * minute + second)) for column in columns]
        rows.append((f"{second:02}s", *texts))
    marks = set()
    if used:
        used_second, used_column = used
        marks.add((seconds.index(used_second), 1 + columns.index(used_column)))
    heads = (Head(""), *map(Head, columns))
    return Page(f"Increments, {minute}m", (heads,), tuple(rows), frozenset(marks))


def v_and_d(minute: int, around: Iterable[float], marked: bool = False) -> Page:
    """The corrections for one minute, near some values of v or d."""
    used = {round(abs(value) * 10) for value in around}
    listed: set[int] = set()
    for tenths in used:
        listed.update(range(max(tenths - 1, 0), tenths + 2))
    rows: list[tuple[str, str]] = []
    marks = set()
    for tenths in sorted(listed):
        if rows and tenths - 1 not in listed:
            rows.append((GAP, ""))
        if marked and tenths in used:
            marks.add((len(rows), 1))
        correction = book.v_or_d_correction(tenths / 10, minute)
        rows.append((ARCMIN.write(tenths / 10), ARCMIN.write(correction)))
    heads = (Head("v or d"), Head("corr."))
    return Page(f"Corrections, {minute}m", (heads,), tuple(rows), frozenset(marks))


def all_v_and_d(minute: int) -> Page:
    """The corrections for v or d up to 18.9′: whole minutes down, tenths across."""
    rows = []
    for whole in range(19):
        corrections = [book.v_or_d_correction(whole + tenth / 10, minute) for tenth in range(10)]
        rows.append((f"{whole}′", *map(ARCMIN.write, corrections)))
    tenth_heads = [Head(f".{tenth}") for tenth in range(10)]
    return Page(f"Corrections, {minute}m", ((Head("v or d"), *tenth_heads),), tuple(rows))


def stars(day: date, names: Sequence[str] = NAVIGATIONAL_STARS, used: Sequence[str] = (), blocks: int = 1) -> Page:
    """The day's star list, set in `blocks` blocks side by side."""
    block_heads = (Head("star"), Head("360°−α"), Head("δ"), Head("mag."))
    width = len(block_heads)
    height = math.ceil(len(names) / blocks)
    cells = [[""] * (width * blocks) for _ in range(height)]
    marks = set()
    listed = book.listed_stars(tuple(names), day)
    for at, (name, star) in enumerate(zip(names, listed, strict=True)):
        block, row = divmod(at, height)
        left = block * width
        magnitude = format_number(STARS[name].magnitude)
        cells[row][left : left + width] = name, HOUR_ANGLE.write(star.sha), LATITUDE.write(star.dec), magnitude
        if name in used:
            marks.update({(row, left + 1), (row, left + 2)})
    rows = tuple(map(tuple, cells))
    return Page(f"Stars, {format_date(day)}", (block_heads * blocks,), rows, frozenset(marks), left=0)


def for_sight(body: str, time: Moments, *, marked: bool = True, offset: int = 0) -> Pages:
    """Every extract that one sight needs. `offset` moves the rows shown, so that the middle one is no giveaway."""
    name = body_name(body)
    moment = to_second(as_ut1(time))
    day = moment.date()
    column = "Aries" if name in STARS else name

    def window(centre: int, last: int) -> range:
        first = min(max(centre - 2 + offset, 0), last - 4)
        return range(first, first + 5)

    used_hour = moment.hour if marked else None
    used_increment = (moment.second, book.increment_column(column)) if marked else None
    pages = [
        hourly(day, [column], window(moment.hour, 23), used_hour),
        increments(moment.minute, window(moment.second, 60), used_increment),
    ]
    if name in STARS:
        names = sorted({*NAVIGATIONAL_STARS, name})
        shown = [names[at] for at in window(names.index(name), len(names) - 1)]
        pages.append(stars(day, shown, [name] if marked else []))
    elif name != "Aries":
        page = book.daily_page(name, day)
        rates = [page.d_arcmin[moment.hour]]
        if name != "Sun":
            rates.append(page.v_arcmin[moment.hour])
        pages.append(v_and_d(moment.minute, rates, marked))
    return Pages(tuple(pages))
