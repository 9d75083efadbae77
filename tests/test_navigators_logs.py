"""Logs as navigators write them. The sights are PyEphem's, so the right fix is the position that they were made for."""

import json
import math
import random
from datetime import datetime, timedelta
from textwrap import indent
from xml.etree import ElementTree

import judge
import pytest
from PIL import Image
from pypdf import PdfReader

import nautika_lib as nt
from nautika_lib.cli import main

LAT, LON = -30.0, -90.0
DUSK = datetime(2014, 6, 14, 23, 57)
STARS = ("Arcturus", "Hadar", "Sirius")
EYE_M = 58 * 0.3048
READINGS = [judge.sextant(star, DUSK, LAT, LON, EYE_M) for star in STARS]
MORNING, NOON = datetime(2024, 9, 20, 7, 30), datetime(2024, 9, 20, 10, 30)
# Thirty miles on 130°, by middle latitude.
START = (42.1, 17.3)
END = (
    42.1 + 0.5 * math.cos(math.radians(130)),
    17.3 + 0.5 * math.sin(math.radians(130)) / math.cos(math.radians(41.94)),
)
SUNS = [judge.sextant("Sun", MORNING, *START, 12, "lower"), judge.sextant("Sun", NOON, *END, 12, "lower")]


def stars(**changes):
    """Columns by heading: a list for each row, one value for the first row, or None to take the column out."""
    columns = {
        "body": STARS,
        "time": [DUSK] * 3,
        "altitude": READINGS,
        "lat": "30 10.0 S",
        "lon": "90 12.0 W",
        "eye_m": EYE_M,
    }
    return columns | changes


def suns(**changes):
    columns = {"body": ["Sun"] * 2, "time": [MORNING, NOON], "altitude": SUNS, "limb": "lower", "eye_m": 12}
    return columns | {"lat": 42, "lon": 17.2} | changes


def as_csv(columns):
    count = max(len(cells) for cells in columns.values() if isinstance(cells, list | tuple))
    table = []
    for heading, cells in columns.items():
        if isinstance(cells, list | tuple):
            table.append([heading, *cells])
        elif cells is not None:
            table.append([heading, cells, *[""] * (count - 1)])
    return "\n".join(";".join(map(str, row)) for row in zip(*table, strict=True))


@pytest.fixture
def write(tmp_path):
    def write(columns):
        path = tmp_path / "log.csv"
        path.write_text(columns if isinstance(columns, str) else as_csv(columns), encoding="utf-8")
        return path

    return write


@pytest.fixture
def fix(write):
    def fix(columns):
        log = nt.read_log(write(columns))
        return nt.fix(log.sights, log.lat, log.lon)

    return fix


def miles_off(found, lat=LAT, lon=LON):
    return math.hypot(60 * (found.lat - lat), judge.arcmin_apart(found.lon, lon) * math.cos(math.radians(lat)))


def assert_right(found, lat=LAT, lon=LON):
    assert miles_off(found, lat, lon) < 0.15
    assert max(abs(sight.residual_arcmin) for sight in found.sights) < 0.1


TOO_HIGH = [reading + 3 / 60 for reading in READINGS]
SLOW = [DUSK - timedelta(seconds=171)] * 3
CLEAR = [
    {"body": None, "Nebesko tijelo": STARS}, {"body": None, "Star": ("Arktur", "Agena", "α Canis Majoris")},
    *({"altitude": None, heading: READINGS} for heading in ("Hs", "Vo", "Vi", "Visina", "Sextant altitude (°)")),
    *({"eye_m": None, heading: EYE_M} for heading in ("HE", "Voka", "Visina oka [m]", "Height of eye")),
    *({"eye_m": None, heading: 58} for heading in ("HE (ft)", "eye_ft", "Height of eye, feet")),
    {"eye_m": "58 ft"}, {"eye_m": None, "HE (ft)": "58'"}, {"eye_m": None, "HE (ft)": f"{EYE_M} m"},
    {"lat": None, "lon": None, "DR Lat": "30-10.0S", "DR Long": "090-12.0W"},
    {"lat": None, "lon": None, "φz": "30°10,0' S", "λz": "90°12,0' W"},
    {"lat": None, "lon": None, "Lat (S)": "30°10.0'", "Lon (W)": "90°12.0'"},
    *({"lat": None, "lon": None, "DR": text} for text in ("30 10.0 S 90 12.0 W", "S30 10, W90 12", "-30.17, -90.2")),
    *({"altitude": TOO_HIGH, heading: "-3.0"} for heading in ("IC", "ki", "ke", "Index corr. (')", "Indeksna korekcija")),
    *({"altitude": TOO_HIGH, heading: "3.0' on the arc"} for heading in ("IC", "IE", "index_arcmin")),
    *({"time": SLOW, heading: "+2:51"} for heading in ("St", "Watch correction", "Stanje kronometra")),
    *({"time": SLOW, heading: "2m 51s slow"} for heading in ("St", "WE", "chronometer_s")),
    {"time": ["23-57-00"] * 3, "date": "2014 June 14"}, {"time": [DUSK, "23:57:00", "235700"]},
    {"time": None, "Datum": ["14. lipnja 2014."] * 3, "Vrijeme": ["23h 57m 00s"] * 3},
    *({"time": None, heading: [DUSK] * 3} for heading in ("UT", "GMT", "UTC", "tk", "Time (UT)", "Chronometer")),
    {"time": None, "Time (UTC-6)": ["2014-06-14 17:57:00"] * 3}, {"time": None, "ZT": ["2014-06-14 17:57:00-06:00"] * 3},
    {"Temp (°F)": 50, "Baro (inHg)": 29.91}, {"T": "50 F", "B": 1013}, {"horizon": "sea"}, {"limb": ["-"] * 3},
]  # fmt: skip


@pytest.mark.parametrize("changes", CLEAR)
def test_a_clear_log_gives_the_fix_and_no_warning(fix, changes):
    found = fix(stars(**changes))
    assert_right(found)
    assert found.warnings == ()


@pytest.mark.parametrize(
    ("changes", "name", "value"),
    [
        ({"Temp (°F)": 86}, "temperature_c", 30), ({"temperature_f": "14°"}, "temperature_c", -10), ({"T": 25}, "temperature_c", 25),
        ({"Tlak (mmHg)": 750}, "pressure_hpa", 999.9), ({"B": 990}, "pressure_hpa", 990), ({"St (min)": 2}, "chronometer_s", 120),
        ({"chronometer_s": "-0:04"}, "chronometer_s", -4), ({"K": 10, "b": 12}, "speed_kn", 12),
        ({"COG": "010° T", "Speed (km/h)": 18.52}, "speed_kn", 10),
    ],
)  # fmt: skip
def test_a_unit_in_a_heading(write, changes, name, value):
    assert getattr(nt.read_log(write(stars(**changes))).sights[2], name) == pytest.approx(value, abs=0.05)


ZONE_TIMES = ["2014-06-14 17:57:00"] * 3


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"altitude": TOO_HIGH, "IE": "+3.0"}, "'+3.0' gives the correction −3.0′"),
        ({"altitude": TOO_HIGH, "Index error": "3.0 min"}, "reads too high"),
        ({"time": SLOW, "Watch error": "-2m 51s"}, "gives the correction +2m 51s"),
        ({"time": None, "ZT": ZONE_TIMES, "ZD": "+6"}, "as UTC−6"), ({"time": None, "tx": ZONE_TIMES, "x": -6}, "as UTC−6"),
        *(({"time": ZONE_TIMES, "zone": zone}, "as UTC−6") for zone in ("+6", "-6", "UTC-6", "ZD +6", "6 W", "-0600")),
        ({"time": ["2014-06-14 18:27:00"] * 3, "zone": "-5:30"}, "as UTC−5.5"),
        ({"time": None, "Zonsko vrijeme": ZONE_TIMES}, "the zone of the first longitude"),
        ({"zone": "+6"}, "taken as UT"),
        ({"time": None, "date": "2014-06-14", "tx": ["17:55"] * 3, "tk": ["11:54:09"] * 3, "St": 171}, "dates on board"),
        ({"time": None, "UT": SLOW, "St": 171}, "'UT' was taken as not yet corrected"),
        ({"lat": ["30 S", "30 S", "31 S"], "lon": ["90 20 W", "89 50 W", "90 W"]}, "taken as stopped"),
    ],
)  # fmt: skip
def test_what_was_in_doubt_is_said(fix, changes, said):
    found = fix(stars(**changes))
    assert_right(found)
    assert said in " ".join(found.warnings)


def test_zone_time_crosses_the_date_and_summer_time_keeps_its_sign(write):
    def ut(time, zone, lon):
        log = nt.read_log(write(stars(time=None, ZT=[time] * 3, zone=zone, lon=lon)))
        return log.sights[0].ut

    second = timedelta(seconds=1)
    assert abs(ut("2025-07-16 05:00:00", "-12", "178 E") - datetime(2025, 7, 15, 17)) < second
    assert abs(ut("2025-07-16 05:00:00", "+12", "178 E") - datetime(2025, 7, 15, 17)) < second
    assert abs(ut("2025-07-16 22:00:00", "+2", "5 W") - datetime(2025, 7, 16, 20)) < second


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Notes", "clear"), ("Ho", 40), ("Hs", 40), ("UT", DUSK), ("horizon", "good"), ("d", 0.3), ("date", "the 14th"),
        ("ZT", "17:57"), ("Dip", -7.4), ("HDG", 40),
    ],
)  # fmt: skip
def test_a_column_that_was_not_used_is_listed_everywhere(write, capsys, heading, cell):
    path = write(stars(**{heading: cell}))
    log = nt.read_log(path)
    found = nt.fix(log.sights[::-1], log.lat, log.lon)
    assert_right(found)
    (warning,) = found.warnings
    assert warning.startswith("Column 7") and heading in warning and "not used" in warning
    assert log.warnings == (warning,)
    assert main(["fix", str(path)]) == 0
    assert warning in capsys.readouterr().out
    assert main(["fix", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["warnings"] == [warning]


def test_a_column_with_no_heading_is_listed(fix):
    assert fix({"": "stray"} | stars()).warnings == ("Column 1 has no heading, and was not used.",)


def test_a_height_with_no_unit_is_said_to_be_metres(write, capsys):
    main(["fix", str(write(stars(eye_m=None, HE=17)))])
    assert "'HE' were taken as metres" in capsys.readouterr().out


def test_a_setting_above_the_header_is_not_dropped_in_silence(fix):
    assert fix("Evening stars, 14 June\n" + as_csv(stars())).warnings == ()
    assert fix("Index error: 2.0\n" + as_csv(stars())).warnings[0].startswith("Row 1 is above the header")


def test_rows_numbered_with_a_hash_are_not_comments(fix):
    assert len(fix({"No": ["#1", "#2", "#3"]} | stars()).sights) == 3


@pytest.mark.parametrize(
    "run", [{"COG": 130, "SOG": 10}, {"Kurs": 130, "Brzina (čv)": 10}, {"HDG": 120, "COG": 130, "STW": 8, "SOG": 10}]
)
def test_the_run_from_course_and_speed(fix, run):
    assert_right(fix(suns(**run)), *END)


def test_the_run_from_a_position_on_each_row_in_either_order(fix):
    columns = suns(lat=[START[0] - 0.1, END[0] - 0.1], lon=[START[1], END[1]], limb=["lower"] * 2, eye_m=[12] * 2)
    for listed in (columns, {heading: cells[::-1] for heading, cells in columns.items()}):
        found = fix(listed)
        assert_right(found, *END)
        assert "the run was taken from its positions: 30.0 M" in found.warnings[0]


def test_a_run_due_east_across_180(write):
    first = nt.read_log(write(suns(lat=[60, 60], lon=["179 30 E", "179 30 W"]))).sights[0]
    assert (first.course, first.speed_kn) == pytest.approx((90, 10))


def test_later_positions_are_checked_against_course_and_speed(fix):
    run = {"course": 130, "speed_kn": 10, "lon": [START[1], END[1]]}
    assert fix(suns(lat=[START[0], END[0]], **run)).warnings == ()
    found = fix(suns(lat=[START[0], END[0] + 0.1], **run))
    assert_right(found, *END)
    assert "row 3 is 6.0 M from" in found.warnings[0]


def test_a_speed_that_comes_only_after_the_run_is_warned_of(fix):
    assert "no speed in row 2" in fix(suns(COG=["", 130], SOG=["", 10])).warnings[0]


def test_a_row_of_units_is_refused_with_advice(write):
    with pytest.raises(nt.NautikaError, match="put them in the headings"):
        nt.read_log(write(as_csv(stars()).replace("\n", "\n;UT;deg;deg;deg;ft\n", 1)))


def test_the_manuals_log_is_the_adriatic_sun_log_in_other_words(root):
    path = root / "notebooks" / "logs" / "zone-time.csv"
    assert indent(path.read_text(encoding="utf-8"), "    ") in (root / "docs" / "sight-logs.md").read_text(
        encoding="utf-8"
    )
    log = nt.read_log(path)
    assert_right(nt.fix(log.sights, log.lat, log.lon), 41 + 47.9 / 60, 17 + 48.8 / 60)


def test_hours_with_no_run_are_warned_of_unless_the_speed_is_zero(fix):
    assert "taken as stopped" in fix(suns()).warnings[0]
    assert fix(suns(speed_kn=0)).warnings == ()


@pytest.mark.parametrize("name", ["Sun LL", "Sun (lower limb)", "sun-ll", "Sunce, donji rub", "Lower limb of the Sun"])
def test_a_limb_in_the_name(fix, name):
    assert_right(fix(suns(body=[name] * 2, limb=None, COG=130, SOG=10)), *END)


def test_an_artificial_horizon(fix):
    times = [datetime(2024, 6, 29, 8, 21), datetime(2024, 6, 29, 12, 51)]
    doubled = [2 * judge.sextant("Sun", ut, 57.6, 18.3, 0, "upper") + 2 / 60 for ut in times]
    columns = suns(time=times, altitude=doubled, limb="UL", lat=57, lon=18, eye_m=None, horizon="artificial", IC=-2)
    found = fix(columns)
    assert_right(found, 57.6, 18.3)
    assert found.warnings == ()


@pytest.mark.parametrize(
    "shore",
    [{"shore_nm": [2, "sea", ""]}, {"horizon": ["shore 2 M", "sea", ""]}, {"Horizont": ["obala", "more", ""], "d": 2}],
)
def test_a_shore_horizon(fix, shore):
    # Table 39's formula, less the dip of the open sea.
    more_dip = 1.856 * EYE_M / 2 + 0.417 * 2 - 1.76 * EYE_M**0.5
    found = fix(stars(altitude=[READINGS[0] + more_dip / 60, *READINGS[1:]], **shore))
    assert_right(found)
    assert found.warnings == ()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"time": ["23:57:00", "00:01:00", "00:02:00"], "date": "2014-06-14"}, "row 3, column time: this time is earlier"),
        ({"time": ["23:57:00"] * 3, "date": ""}, "row 2, column date: the cell is empty"),
        ({"time": ["23:57"] * 3, "date": "2014-06-14"}, "no seconds"),
        ({"time": ["23:57:00"] * 3, "date": "03/04/2014"}, "row 2, column date"),
        ({"time": ZONE_TIMES, "zone": "+26"}, "row 2, column zone: There is no time zone"),
        ({"time": ["41804.9979166667"] * 3}, "count of days"), ({"time": ["23:57:00"] * 3, "date": 41804}, "count of days"),
        ({"WE": "4 S"}, "seconds or slow"), ({"IC": 1, "ki": 1}, "two columns called index_arcmin: IC and ki"),
        ({"horizon": "artifical"}, "row 2, column horizon"), ({"horizon": "shore"}, "needs the distance"),
        ({"horizon": "artificial", "shore_nm": 2}, "the horizon is given as artificial"),
        ({"body": ["Sun LL"] * 3, "limb": "upper"}, "row 2, column body: The name 'Sun LL' says lower"),
        ({"SOG": 10, "Course (M)": 120}, "is not a true course"),
        ({"eye_m": None, "HE": "tall"}, "row 2, column HE"),
    ],
)  # fmt: skip
def test_a_doubtful_log_is_refused(write, changes, message):
    with pytest.raises(nt.NautikaError) as refusal:
        nt.read_log(write(stars(**changes)))
    assert message in str(refusal.value)


def test_any_mixture_of_spellings_gives_the_fix(fix):
    draw = random.Random(11)
    for _ in range(40):
        changes = {}
        taken = set()
        for change in draw.sample(CLEAR, 5):
            touched = set(change) & set(stars()) or {"the rest"}
            if not touched & taken:
                changes |= change
                taken |= touched
        columns = list(stars(**changes).items())
        draw.shuffle(columns)
        assert_right(fix(dict(columns)))


JUNK = (
    "", " ", "?", "-", "0", "-0", "1e999", "nan", "inf", "9" * 400, "90", "-90", "180", "90 N", "°", "'", '"', "\0", "²", "٣", "#",
    "Aries", "Moon", "Sun UL", "shore", "bubble", "artificial", "UTC+14", "-14", "24:00:00", "12:00:00", "0001-01-01 00:00:00",
    "9999-12-31 23:59:59", "1900-01-01 00:00:00+14:00", "2050-12-31 23:59:59", "2014-02-30", "2014-06-14", "slow", "1,2,3", "ZD",
    "time", "ZT", "zone", "date", "position", "horizon", "WE", "time UTC+99", "shore_nm", "course", "100",
)  # fmt: skip


def test_a_damaged_log_gives_a_fix_or_a_sentence(fix):
    draw = random.Random(12)
    extras = [
        *CLEAR,
        {"time": ZONE_TIMES, "zone": 6},
        {"time": ["11:57:00"] * 3, "date": "2014-06-14", "ZT": ["17:57"] * 3},
        {"COG": 10, "SOG": 5, "bearing": 40, "WE": 1},
        {"lat": [-30] * 3, "lon": [-90] * 3},
    ]
    fixes = refusals = 0
    for _ in range(400):
        changes = draw.choice(extras[-4:] if draw.random() < 0.5 else extras)
        rows = [line.split(";") for line in as_csv(stars(**changes)).splitlines()]
        for _ in range(draw.randint(1, 2)):
            row = draw.choice(rows)
            row[draw.randrange(len(row))] = draw.choice(JUNK)
        try:
            found = fix("\n".join(";".join(row) for row in rows))
        except nt.NautikaError:
            refusals += 1
        else:
            fixes += 1
            assert abs(found.lat) <= 90 and abs(found.lon) <= 180
    assert fixes > 10 and refusals > 10


def test_the_plot_in_each_format(write, tmp_path, capsys):
    log = str(write(suns(COG=130, SOG=10)))
    for name in ("sheet.png", "sheet.PDF", "sheet.svg"):
        assert main(["fix", log, "--json", "--plot", str(tmp_path / name)]) == 0
        assert json.loads(capsys.readouterr().out)["lat"] == pytest.approx(END[0], abs=0.003)
    with Image.open(tmp_path / "sheet.png") as image:
        assert image.format == "PNG"
    assert ElementTree.parse(tmp_path / "sheet.svg").getroot().tag.endswith("svg")
    text = PdfReader(tmp_path / "sheet.PDF").pages[0].extract_text()
    assert "Sun 07:30" in text and "Run: 30.0 M" in text


def test_the_plot_replaces_a_file_only_when_told_to(write, tmp_path, capsys):
    log = str(write(stars()))
    picture = tmp_path / "sheet.svg"
    picture.write_text("mine")
    for target, message in (
        (picture, "--force"),
        (tmp_path / "a.doc", ".png, .pdf or .svg"),
        (tmp_path / "no" / "a.svg", "Cannot write"),
    ):
        assert main(["fix", log, "--plot", str(target)]) == 1
        assert message in capsys.readouterr().err
    assert picture.read_text() == "mine"
    assert main(["fix", log, "--plot", str(picture), "--force"]) == 0
    assert "<svg" in picture.read_text(encoding="utf-8")
