"""PDF files and the web pages, read back."""

import re

import pytest
from pypdf import PdfReader

import nautika_lib as nt
from nautika_lib.cli import main
from nautika_lib.tables import pdf
from nautika_lib.tables.catalogue import all_tables
from nautika_lib.tables.page import listing


def sheets(tmp_path, *arguments):
    assert main([*arguments, "-o", str(tmp_path / "out.pdf")]) == 0
    pages = PdfReader(tmp_path / "out.pdf").pages
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in pages} == {(595, 842)}
    return [page.extract_text().replace("\u200b", "").replace("\xa0", " ") for page in pages]


def test_a_table_has_its_heads_on_every_sheet_and_all_its_entries(tmp_path, printed):
    texts = sheets(tmp_path, "table", "4", "--format", "pdf")
    assert len(texts) > 1 and all("100 M" in text and "Table 4." in text for text in texts)
    words = set(re.findall(r"\d+\.\d+", " ".join(texts)))
    assert not {row["dlon_arcmin"] for row in printed("table04_departure")} - words - {"2.03"}


def test_a_day_of_the_almanac_is_one_sheet(tmp_path):
    texts = sheets(tmp_path, "almanac", "2023-06-13", "2023-06-18")
    assert len(texts) == 6 and all(part in texts[1] for part in ("14 June 2023", "00:07 23:19", "□", "Saturn"))


def test_two_minutes_of_increments_share_a_sheet_with_their_corrections(tmp_path):
    texts = sheets(tmp_path, "almanac", "2027", "--part", "increments")
    assert len(texts) == 30 and all(
        f"{title}, {minute}m" in texts[7] for title in ("Increments", "Corrections") for minute in (14, 15)
    )


def test_the_font_has_every_symbol_of_every_table():
    from matplotlib import font_manager, ft2font

    text = "".join(repr(table) + repr(table.page()) for table in all_tables())
    for weight in ("normal", "bold"):
        font = ft2font.FT2Font(font_manager.findfont(font_manager.FontProperties(family="DejaVu Sans", weight=weight)))
        assert not {letter for letter in set(text + "□■") - {"\n"} if not font.get_char_index(ord(letter))}


def test_the_contents_give_each_tables_first_page(tmp_path):
    tables = [nt.table(number) for number in (4, 37, 58)]
    pdf.write(map(pdf.table_section, tables), tmp_path / "book.pdf", contents="Book")
    contents, *texts = (page.extract_text().replace("\u200b", "") for page in PdfReader(tmp_path / "book.pdf").pages)
    starts = [number for number, text in enumerate(texts, 1) if "Provenance" in text]
    assert [*map(int, contents.split("Nautika")[0].split()[-3:])] == starts and starts[1] > 2
    assert "7°00′" in texts[starts[1] - 1]


def test_text_is_never_markup(tmp_path):
    pdf.write([pdf.Section([listing("#panic() *x*", {"$a$": ["#read(1)"]})])], tmp_path / "out.pdf")
    assert "#panic() *x*" in PdfReader(tmp_path / "out.pdf").pages[0].extract_text()


def test_the_sight_forms_follow_the_worksheet(tmp_path):
    star = sheets(tmp_path, "form", "sight")[-1]
    assert all(line.meaning in star for line in nt.true_altitude(30, eye_m=10).worksheet)


def test_the_plotting_sheet(tmp_path, capsys):
    assert "29°20′" in sheets(tmp_path, "form", "plotting", "--lat", "30 S")[0]
    assert main(["form", "plotting", "--lat", "89 N", "-o", str(tmp_path / "pole.pdf")]) == 1
    assert "75" in capsys.readouterr().err


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    assert main(["export", str(folder)]) == 0
    return folder


def test_the_web_pages_stand_alone(site):
    pages = {path.name: path.read_text("utf-8") for path in site.glob("*.html")}
    assert len(pages) == 29 and pages["13-lines-of-position.html"].count("<img") > 5
    for name, page in pages.items():
        prose = re.sub(r"<pre.*?</pre>|<code.*?</code>", "", page, flags=re.S)
        assert "<script" not in page and "$" not in prose and not re.search(r"\\[a-zA-Z]{2}", prose), name
        for target in re.findall(r"href=[\"']([^\"'#]+)", page):
            assert (site / target).exists(), (name, target)
