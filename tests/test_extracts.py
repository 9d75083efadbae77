"""The blocks of the tables that go with a problem: small, complete, and no guide to the entry in use."""

from collections import Counter, defaultdict
from dataclasses import replace
from functools import cache
from importlib import import_module

import pytest

import nautika_lib as nt
from nautika_lib.homework.extracts import table_extracts
from nautika_lib.homework.sets import chapters
from nautika_lib.tables.blocks import block_with
from nautika_lib.tables.page import GAP

SHORT_TABLES = ("17", "18", "19", "20")


def problems(chapter):
    return import_module(f"nautika_lib.homework.sets.chapter_{chapter}").PROBLEMS


@cache
def solutions(chapter, students):
    with_tables = [problem for problem in problems(chapter) if problem.with_tables]
    return [problem.solution(problem.variant(student)) for problem in with_tables for student in range(students)]


def entries(sheet):
    return [entry for line in sheet for entry in line.entries]


def cells(page, only=None):
    """Each entry's text, with the title and all the headings that a reader finds it by."""
    heads = [[head.text for head in row for _ in range(head.span)] for row in page.heads]
    for down, row in enumerate(page.rows):
        for across, text in enumerate(row):
            if only is None or (down, across) in only:
                yield page.title, row[0], tuple(each[across] for each in heads), text


def needed(entry):
    """What a chapter's page marks for this look-up."""
    shown = nt.table(entry.table).page(*entry.arguments)
    return {cell for page in getattr(shown, "pages", [shown]) for cell in cells(page, page.marks)}


def on_show(sheet):
    return {cell for page in table_extracts(sheet) for cell in cells(page)}


@pytest.mark.parametrize("count", [2, 3, 7, 12, 40, 91])
@pytest.mark.parametrize("size", [2, 4, 6])
@pytest.mark.parametrize("read", [1, 2])
def test_every_row_of_a_block_gets_the_same_block_even_at_the_edges(count, size, read):
    starts = defaultdict(list)
    for start in range(count - read + 1):
        starts[block_with(range(start, start + read), count, size)].append(start)
    for block, found in starts.items():
        assert found == list(block[: len(block) - read + 1])
        assert 2 <= len(block) <= 1.5 * size


@pytest.mark.parametrize("chapter", chapters())
def test_the_extracts_hold_every_entry_that_the_solution_reads(chapter):
    for sheet in solutions(chapter, 3):
        shown = on_show(sheet)
        for entry in entries(sheet):
            assert needed(entry) and needed(entry) <= shown, entry


@pytest.mark.parametrize(("chapter", "number", "method"), [("18", 1, "prz"), ("20", 1, "nt3"), ("20", 3, "nt3")])
def test_the_extracts_serve_a_student_who_interpolates(chapter, number, method):
    problem = problems(chapter)[number - 1]
    for student in range(12):
        givens = problem.variant(student)
        careful = nt.Worksheet(rounded=True)
        nt.reduce_sight(givens["phi"], givens["dec"], givens["s"], method, interpolate=True, sheet=careful)
        shown = on_show(problem.solution(givens))
        # ks is entered with the student's own Ps, which is a look-up at another place.
        for entry in entries(line for line in careful if line.key != "ks"):
            assert needed(entry) <= shown, (student, entry)


def positions_in_use(sheet):
    """For each look-up that has a block to itself: its table, and the row and column where it begins in the block."""
    for line in sheet:
        for entry in line.entries[:1]:
            (page,) = table_extracts([replace(line, entries=(entry,))])
            wanted = needed(entry)
            places = [(down, across) for down, row in enumerate(page.rows) for across in range(len(row))]
            found = [place for place, cell in zip(places, cells(page), strict=True) if cell in wanted]
            yield entry.table, *min(found)


def test_the_entry_in_use_falls_anywhere():
    rows, columns = defaultdict(Counter), defaultdict(Counter)
    for chapter in SHORT_TABLES:
        for sheet in solutions(chapter, 16):
            for table, row, column in positions_in_use(sheet):
                rows[table][row] += 1
                columns[table][column] += 1
    for table in ("42", "NAO", "NAO auxiliary"):
        assert set(range(6)) <= set(rows[table]), table
    for table in ("42", "42b", "NAO", "NAO auxiliary", "NT-3 A-B", "NT-3 azimuth", "NT-3 C", "NT-3 minutes"):
        assert max(rows[table].values()) < 0.4 * rows[table].total(), table
        assert max(columns[table].values()) < 0.7 * columns[table].total(), table


@pytest.mark.parametrize("chapter", SHORT_TABLES)
def test_the_extracts_are_small(chapter):
    for sheet in solutions(chapter, 16):
        pages = table_extracts(sheet)
        rows = [row for page in pages for row in page.rows if row[0] != GAP]
        look_ups = [line for line in sheet if line.entries]
        assert len(rows) <= 9 * len(look_ups) and len(rows) <= 55
        assert all(len(row) <= 15 for row in rows)
