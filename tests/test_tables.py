import csv
import io
import re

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
        (2, (3, 15), 1080, 0), (13, (10, 500), 36.3, 0.05), (14, (56, 15), 23.6, 0.05), (15, (25,), 11.15, 0.005), (16, (30, 25), 71.5, 0.05),
        (17, (345, 16, 55), -1.7, 0.05), (17, (223.7, 16, 55), 1.3, 0.05), (18, (60, 0.2), 9.97, 0.005), (19, (60, 0.2), 1.085, 0.0005),
        (20, (15,), (27.78, 7.717, 463, 2.5), 0.0005), (21, (45, 40, 10), 14.49, 0.005), (22, (45, 4), 1.41, 0.005),
        (23, (18, 30), (2.6, 1.5), 0.005), ("23b", (50, 1.5), 1.72, 0.005), (24, (1 / 3, 3), 0.75, 1e-9), (25, (15, 23), 345, 0),
        (26, (60, 3), 1.73, 0.005), (27, (142 / 360, 6.42), 2.16, 0.01), (28, (10,), 18.52, 1e-9), ("28b", (100,), 53.996, 0.0005),
        (40, (60, 45), -0.577, 0.0005), ("40b", (60, 20), 0.420, 0.0005), ("40c", (-0.157, 45), 96.3, 0.05), (41, (51, 19), 31.2, 0.05),
        (48, (2,), 150, 0), (49, (60, 20, 10), (17.32, 90), 0.005), (50, (20, 15), 2.405, 0.0005), (51, (20, 5), 10.9, 0.05),
        (52, (20, 5), 11.7, 0.05), (53, (20, 5), (55.8, 13.02), 0.05), (53, (-5, 1), (70.3, 2.97), 0.05),
        (54, (-5, 1), (73.7, 3.11), 0.05), (55, (10, 35), 1489.8, 0.005), (56, (1000,), 16.46, 0.005),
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


@pytest.mark.parametrize("number", range(1, 59))
def test_the_command_prints_all_58(number, capsys):
    for form in ("text", "csv"):
        assert main(["table", str(number), "--format", form]) == 0
        text = capsys.readouterr().out
        assert text.count("\n") > 5 and not re.search(r"\b(nan|inf)\b", text)


def test_the_docs_list_every_table_as_it_is_declared(root):
    rows = (root / "docs" / "tables.md").read_text(encoding="utf-8").splitlines()
    for table in all_tables():
        [row] = [row for row in rows if row.startswith(f"| {table.number} | {table.title} |")]
        assert f"/{table.chapter:02}-" in row and table.provenance.value in row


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
