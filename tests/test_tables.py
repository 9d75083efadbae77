import csv
import io

import pytest

import nautika_lib as nt
from nautika_lib.cli import main
from nautika_lib.tables import export, layout
from nautika_lib.tables.catalogue import all_tables


# Worked by calculator from the formulas in the literature, to the digits given.
@pytest.mark.parametrize(
    ("number", "arguments", "expected", "tolerance"),
    [
        (29, (123.75,), 8.25 * 3600, 0), ("29b", (45,), 180, 0), (30, (20,), (13.35, -18.65, -2.65), 0.02), (31, (16,), -7.04, 0.005),
        (32, (30, 0.4), 0.35, 0.005), (33, ("January", 30), (0.39, -0.13), 0.01), (33, (7, 30), (-0.14, 0.39), 0.01),
        (34, (30, 57), (63.2, 32.15), 0.05), (35, (30, 57), 47.7, 0.05), (36, (20,), (-2.51, -2.65), 0.02), (39, (2, 10), -10.1, 0.05),
        (43, (45, 60), 9.19, 0.005), (44, (45, 60), 6.53, 0.005), (45, (60, 15), 0.125, 1e-9),
    ],
)  # fmt: skip
def test_check_values(number, arguments, expected, tolerance):
    assert nt.table(number).value(*arguments) == pytest.approx(expected, abs=tolerance)


@pytest.mark.parametrize("table", all_tables(), ids=lambda table: table.number)
def test_every_table_prints_without_nan_and_says_where_it_is_from(table):
    first = next(layout.pages(table))
    assert len({len(row) for row in first.rows} | {sum(head.span for head in row) for row in first.heads}) == 1
    assert not {"nan", "inf"} & {text.strip("−+′°") for row in first.rows for text in row}
    assert table.provenance.value in repr(table)
    assert ("Inferred from its title" in repr(first)) == (table.provenance.name == "INFERRED")


def test_look_up_interpolates_between_the_printed_entries():
    # The book has 2′39″ at 20° and 2′36″ at 20°20′.
    sheet = nt.table(37).look_up("20°13'").worksheet
    assert [line.text for line in sheet] == ["2′39″", "−2″", "2′37″"]


def test_a_page_is_found_by_any_of_its_headings():
    assert nt.table("NAO").page(308, 15) == nt.table("NAO").page(52, 15)
    assert nt.table("42b").page(68, 34) == nt.table("42b").page(68, 26)


def test_look_up_in_two_directions():
    assert nt.table(43).look_up(42, 33).value == pytest.approx(6.07, abs=0.1)


def test_the_page_marks_the_entries_on_both_sides_even_across_a_page_break():
    page = nt.table(43).page(60, 47)
    assert sorted(page.rows[row][column] for row, column in page.marks) == ["5.3′", "5.7′"]
    assert page._repr_html_().count("outline:") == 2


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: nt.table(99), "no table 99"), (lambda: nt.table(-31), "no table"), (lambda: nt.table(3.1), "no table"),
        (lambda: nt.table(43).value(1), "latitude φ and azimuth"), (lambda: nt.table(31).look_up(99), "from 1 m to 60 m"),
        (lambda: nt.table(44).value(10, 0), "blank"), (lambda: nt.table(44).look_up(10, 2), "blank"),
    ],
)  # fmt: skip
def test_bad_requests(call, reason):
    with pytest.raises(nt.NautikaError, match=reason):
        call()


def test_csv_has_bare_numbers_and_blanks():
    rows = list(csv.reader(io.StringIO("".join(export.as_csv([nt.table(44)])))))
    assert rows[0][-1] == "time Δt (s)"
    assert ["0", "0", ""] in rows
    assert ["60", "90", "8"] in rows


def test_the_command_does_not_overwrite(tmp_path, capsys):
    file = tmp_path / "dip.txt"
    file.write_text("mine")
    assert main(["table", "31", "-o", str(file)]) == 1
    assert file.read_text() == "mine"
    assert main(["table", "31", "-o", str(file), "--force"]) == 0
    assert "−7.0′" in file.read_text(encoding="utf-8")
