import pytest

import nautika_lib as nt
from nautika_lib.notation.units import ANGLE, CORRECTION


def test_text_is_aligned():
    sheet = nt.Worksheet("Title")
    sheet.line("a", "Vo", 45.415, ANGLE, "reading", "given")
    sheet.part("Next").line("b", "dep", -7.04, CORRECTION, "dip", "table 31")
    assert repr(sheet).splitlines() == [
        "Title",
        "Vo   45°24.9′  reading  given",
        "-- Next",
        "dep     −7.0′  dip      table 31",
    ]


def test_a_rounded_sheet_hands_back_what_it_shows():
    assert nt.Worksheet(rounded=True).line("b", "dep", -7.04, CORRECTION, "dip") == -7.0
    assert nt.Worksheet().line("b", "dep", -7.04, CORRECTION, "dip") == -7.04


def test_text_stays_text_in_html():
    sheet = nt.Worksheet("<i>")
    sheet.line("a", "Vo", 1, ANGLE, "<script>")
    html = sheet.beside("<u>", a="<b>")._repr_html_()
    assert not any(tag in html for tag in ("<i>", "<script>", "<u>", "<b>"))
    assert "&lt;script&gt;" in html


def test_a_sheet_cannot_be_written_over():
    sheet = nt.Worksheet()
    nt.true_altitude(30, eye_m=4, sheet=sheet)
    with pytest.raises(ValueError, match="already has a line"):
        nt.true_altitude(40, eye_m=4, sheet=sheet)
