import json

import pytest

import nautika_lib as nt
from nautika_lib.cli import main

CLEAN = """body,time,altitude,bearing,lat,lon,eye_m,index_arcmin,eccentricity_arcmin,chronometer_s
?,2014-06-14 23:57:00,45 24.9,6.8,30 00.0 S,90 00.0 W,16,-0.1,0.2,-10
Jupiter,2014-06-14 23:57:10,14 33.7,306.1,,,,,,
"""
CROATIAN = """Opažanja, večer 14.6.;;;;;;;;;;
;;;;;;;;;;
BODY;Time; Altitude ;Bearing;Lat;Lon;Eye m;Index_Arcmin;eccentricity_arcmin;chronometer_s;Bilješka
?;14.6.2014 23:57:00;45°24,9';6,8;30°00,0' S;90°00,0' W;16;-0,1;0,2;-10;"čisto; dobar horizont"
;;;;;;;;;;
jupiter;14.6.2014. 23:57:10;14°33,7';306,1;;;;;;;
""".replace("\n", "\r\n")


@pytest.fixture
def run(tmp_path, capsys):
    def run(content, *flags):
        path = tmp_path / "log.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return main(["fix", str(path), *flags]), *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    "content",
    [
        CLEAN, CLEAN.replace("\n", "\r"), "sep=,\n" + CLEAN, CLEAN.replace(",,,,,,", ""), CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace("45 24.9", '"45 24,9"'), CLEAN.replace("6.8", "6.8E+00"), *(CROATIAN.encode(name) for name in ("cp1250", "utf-8-sig", "utf-16", "utf-16-be")),
    ],
)  # fmt: skip
def test_the_log_as_people_save_it(run, content):
    status, out, _ = run(content, "--json")
    fix = json.loads(out)
    assert status == 0
    assert (fix["lat"], fix["lon"]) == pytest.approx((-29 - 57.8 / 60, -89 - 58.8 / 60), abs=0.1 / 60)
    assert [sight["body"] for sight in fix["sights"]] == ["Denebola", "Jupiter"]


def test_text_output_ends_with_the_printed_fix(run):
    assert run(CLEAN)[1].endswith("Fix: 29°57.7′ S 89°58.9′ W\n")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("14 33.7", "14 73.7", "row 3, column altitude: '14 73.7' has 73.7 minutes"),
        ("Jupiter", "Jupitor", "row 3, column body: There is no body called 'Jupitor'. Did you mean Jupiter?"),
        ("23:57:10", "23:57", "row 3, column time: '2014-06-14 23:57' has no seconds"),
        ("2014-06-14 23:57:00", "03/04/2014 23:57:00", "row 2, column time: '03/04/2014' is ambiguous"),
        (",16,", ",,", "row 2, column eye_m: the cell is empty"),
        (",6.8,", ",,", "row 2, column bearing"),
        ("Jupiter", "Sun", "row 3, column limb"),
        ("30 00.0 S", "30 00.0 W", "row 2, column lat"),
        ("index_arcmin", "index", "column 8: there is no column 'index'. Did you mean index_arcmin?"),
        ("bearing", "lat", "two columns called lat"),
        ("body,", "what,", "the header has no column body"),
        ("14 33.7", "14 33,7", "row 3, column 11: the row has more cells"),
        ("45 24.9", '"45 24.9', "unclosed"),
        ("Jupiter,2014-06-14 23:57:10,14 33.7,306.1,,,,,,\n", "", "at least two sights"),
        (CLEAN, "", "is empty"),
        (CLEAN, "PK\x03\x04", "Save As"),
        pytest.param(CLEAN, "x" * 1_000_001, "over the limit of 1000 kB", id="bytes"),
        pytest.param(",,,,,,\n", ",,,,,,\n" + "Vega\n" * 500, "over the limit of 500", id="sights"),
    ],
)
def test_a_bad_log_is_refused_with_its_row_and_column(run, old, new, message):
    status, out, error = run(CLEAN.replace(old, new))
    assert (status, out) == (1, "")
    assert message in error


def test_a_missing_file(tmp_path, capsys):
    assert main(["fix", str(tmp_path / "none.csv")]) == 1
    assert "Cannot open" in capsys.readouterr().err


def test_settings_repeat_and_a_limb_passes_over_stars(tmp_path):
    path = tmp_path / "log.csv"
    path.write_text(
        "body,time,altitude,limb,lat,lon,eye_m,course,speed_kn\nMoon,2014-06-14 10:00:00,30,upper,1,2,9,45,12\n"
        "Vega,2014-06-14 10:01:00,30\nMoon,2014-06-14 10:02:00,30,,,,14\n"
    )
    sights = nt.read_log(path).sights
    assert [(each.limb, each.eye_m, each.speed_kn) for each in sights] == [
        ("upper", 9, 12),
        (None, 9, 12),
        ("upper", 14, 12),
    ]


@pytest.mark.parametrize(("heading", "cell"), [("Zn", "hazy"), ("T", "A. B."), ("day", "Saturday"), ("K", "3 of 5")])
def test_a_log_of_format_1_keeps_columns_of_its_own_under_any_heading(run, heading, cell):
    plain = "body,time,altitude,lat,lon,eye_m{}\nDenebola,2014-06-14 23:56:50,45 25.0,30 S,90 W,16{}\nJupiter,2014-06-14 23:57:00,14 33.8,,,{}\n"
    _, out, _ = run(plain.format(f",{heading}", f",{cell}", f",{cell}"))
    assert "29°57.7′ S 89°58.9′ W" in out and f"{heading!r}, was not used" in out
