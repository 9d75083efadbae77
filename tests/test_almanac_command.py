import csv
import io
import re

import pytest

from nautika_lib.cli import main
from nautika_lib.tables.almanac_export import LASTING_PARTS, YEARLY_PARTS


def output(capsys, *arguments):
    assert main(["almanac", *arguments]) == 0
    return capsys.readouterr().out


def test_the_csv_has_the_printed_pages_values(capsys, printed):
    rows = list(csv.DictReader(io.StringIO(output(capsys, "2014-06-14", "15.6.2014.", "--format", "csv"))))
    hourly = {(f"{row['date']}T{row['ut']}", row["body"]): row for row in rows if row["event"] == "hour"}
    assert len(hourly) == 2 * 24 * 7
    checked = [
        row for row in printed("almanac_2014_june") if (row["ut1"], row["body"]) in hourly and row["quantity"] == "gha"
    ]
    assert len(checked) > 80
    for row in checked:
        expected = int(row["deg"]) + float(row["arcmin"]) / 60
        assert float(hourly[row["ut1"], row["body"]]["gha"]) == pytest.approx(expected, abs=0.101 / 60)


def test_two_moonrises_and_the_midnight_sun(capsys):
    assert re.search(r"70° N( +□){6} +00:07 23:19 +18:51", output(capsys, "2023-06-14"))
    rows = [
        row
        for row in csv.DictReader(io.StringIO(output(capsys, "2023-06-14", "--format", "csv")))
        if row["latitude"] == "70"
    ]
    assert [row["ut"] for row in rows if row["event"] == "moonrise"] == ["00:07", "23:19"]
    assert "no sunset: above all day" in [row["event"] for row in rows]


@pytest.mark.parametrize("form", ["text", "csv"])
@pytest.mark.parametrize("part", ["daily", *YEARLY_PARTS, *LASTING_PARTS])
@pytest.mark.parametrize("day", ["1900-01-01", "2050-12-31"])
def test_every_part_at_both_ends_of_the_years(capsys, day, part, form):
    text = output(capsys, day, "--part", part, "--format", form)
    assert text.count("\n") > 25 and not re.search(r"\bnan\b|°60\.0|:60", text)


def test_the_monthly_stars_have_the_printed_places(capsys):
    assert re.search(
        r"α Pegasi \(Markab\) +2\.5 +13°32\.5′ +15°19\.4′ N", output(capsys, "2022", "--part", "bright-stars")
    )


def test_a_month(capsys):
    assert output(capsys, "2024-02").count("Local mean times") == 29


@pytest.mark.parametrize(
    ("dates", "reason"),
    [(["1899"], "1900 to 2050"), (["2020", "2019"], "before it begins"), (["03/04/2020"], "ambiguous")],
)
def test_bad_dates_leave_no_file(tmp_path, capsys, dates, reason):
    assert main(["almanac", *dates, "-o", str(tmp_path / "pages.txt")]) == 1
    assert reason in capsys.readouterr().err and not list(tmp_path.iterdir())
