"""Every asked line of every problem, respelt in all the ways of its kind. The respelling is done on its printed text."""

import re
from datetime import date

import pytest
from sheets import every_problem, variants_of

import nautika_lib as nt
from nautika_lib.homework.answers import agree, read_answer
from nautika_lib.homework.problem import Ask, Sign
from nautika_lib.notation import signs, units

UNIT_NAMES = {
    "M": ("NM", "nm", "m", "miles", "milja", "nautičkih milja", "'"),
    "m": ("metres", "metara", "M"),
    "mm": ("millimetres", "milimetara"),
    "cm": ("centimetara",),
    "kn": ("kt", "knots", "čv", "cv", "čvorova", "cvora", "M/h"),
    "kab": ("cables", "kabela", "kbl"),
    "kab/min": ("cables per minute", "kabela u minuti", "kab / min"),
    "m/s": ("metres per second", "m/sek"),
    "m³": ("m3", "m^3", "kubika"),
    "hPa": ("mb", "mbar", "milibara", "HPA"),
    "°C": ("C", "°", "° C", "stupnjeva"),
    "%": ("posto", "percent"),
    "min": ("m", "minutes", "minuta", "min."),
    "h": ("hours", "sati"),
    "s": ("sec", "sekundi"),
    "°": ("deg", "degrees", "stupnjeva", "º"),
    "′": ("'", "’", "min", "minuta"),
}
SIGN_WORDS = {
    signs.NORTH_SOUTH: ("N,north,sjeverno", "S,south,južno,juzno"),
    signs.EAST_WEST: ("E,east,istočno,istocno", "W,west,zapadno"),
    signs.STARBOARD_PORT: ("starboard,to starboard,desno", "port,to port,lijevo,ulijevo"),
    signs.TOWARD_AWAY: ("T,toward,prema", "A,away,od"),
    signs.SLOW_FAST: ("slow,kasni", "fast,žuri,zuri"),
    signs.LOSING_GAINING: ("losing", "gaining"),
}
NAMES = {"N": "north,sjever", "S": "south,jug", "E": "east,istok", "W": "west,zapad"}


def of_a_date(day):
    return [f"{day.day}. {day.month}. {day.year}.", f"{day:%d.%m.%Y}", f"{day:%Y %B %d}", f"{day:%b %d, %Y}", str(day)]


def of_degrees_and_minutes(sign, degrees, minutes, name):
    forms = ["{}°{}'", "{} {}", "{}-{}", "{} deg {} min", "{} stupnjeva {} minuta"]
    sizes = [form.format(degrees, minutes) for form in forms]
    if re.fullmatch(r"\d\d\.\d", minutes):
        sizes += [f"{degrees}°{minutes.replace('.', mark)}" for mark in ("'", "'.")]
    if not name:
        return [sign + size for size in sizes]
    spellings = [f"{size} {word}" for size in sizes for word in (name, *NAMES[name].split(","))]
    return [*spellings, f"{name} {sizes[1]}", f"{sizes[2]}{name}"]


def of_a_time(line, hours, minutes, seconds):
    if seconds:
        forms = ["{}:{}:{}", "{}-{}-{}", "{} {} {}", "{}h{}m{}s", "{} h {} min {} s", "{}:{}:{} h"]
    else:
        forms = [
            "{}:{}",
            "{}.{}",
            "{},{}",
            "{}:{} h",
            "{}.{} h",
            "{}h{}",
            "{} h {} min",
            "{} sati i {} minuta",
            "{}h {}'",
        ]
    if line.unit.period:
        forms += ["{:0>2}{}{}", "{:0>2}{}{}Z", forms[0] + " UT"]
    return [form.format(hours, minutes, seconds) for form in forms]


def of_a_course(degrees):
    pole = "S" if 90 < degrees < 270 else "N"
    side = "E" if degrees < 180 else "W"
    from_north = min(degrees, 360 - degrees)
    acute = min(from_north, 180 - from_north)
    return [f"{pole} {acute:.2f} {side}", f"{pole}{acute:.2f}°{side}", f"N {from_north:.2f} {side}", f"{degrees}° T"]


def of_a_number(line, sign, digits):
    label = line.unit.label
    sizes = [digits, *(f"{digits}{space}{name}" for name in UNIT_NAMES.get(label, ()) for space in ("", " "))]
    if float(digits) >= 1000:
        decimals = len(digits.partition(".")[2])
        english = f"{float(digits):,.{decimals}f}"
        croatian = english.translate(str.maketrans(",.", ".,"))
        for grouped in (english, croatian, english.replace(",", " ")):
            sizes += [grouped, f"{grouped} {label}"]
    if label == "min":
        sizes.append("{:.0f}m {:.0f}s".format(*divmod(round(60 * float(digits)), 60)))
    if label == "h":
        sizes.append("{:.0f}h {:.0f}m".format(*divmod(round(60 * float(digits)), 60)))
    if line.unit.read in (units.NORTHING.read, units.EASTING.read, units.DLAT.read, units.INTERCEPT.read):
        sizes += [f"{digits} M", f"{digits} milja"]
    return [sign + size for size in sizes]


def respelt(line):
    text = line.text
    if isinstance(line.value, date):
        return of_a_date(line.value)
    if not line.unit.step:
        return [text.upper(), text.lower()]
    spellings = [text, f"{line.symbol} = {text}", f"≈ {text}"]
    if match := re.fullmatch(r"([+−]?)(\d+)°([\d.]+)′ ?([NSEW]?)", text):
        spellings += of_degrees_and_minutes(*match.groups())
    elif match := re.fullmatch(r"(\d+)(?:h |:)(\d\d)m?(?: (\d\d)s)?", text):
        spellings += of_a_time(line, *match.groups(""))
    elif match := re.fullmatch(r"([+−]?)(\d+)m (\d\d)s", text):
        spellings += [form.format(*match.groups()) for form in ("{}{}:{}", "{}{} min {} sek", "{}{}m{}")]
    elif match := re.fullmatch(r"([+−]?)(?:(\d+)′)?(\d+)″", text):
        spellings += [form.format(*match.groups("0")) for form in ("{}{}'{}''", "{}{} {}", "{}{} min {} sec")]
    elif match := re.fullmatch(r"([NS]?) ?([\d.]+°?) ?([EW])", text):
        pole, size, side = match.groups()
        spellings += [size, f"{size} {pole}{side}", f"{pole}{size} {NAMES[side].split(',')[1]}", text.lower()]
    else:
        match = re.match(r"([+−]?)([\d.]+)", text)
        assert match, f"No respelling is known for {text}"
        spellings += of_a_number(line, *match.groups())
        if re.fullmatch(r"\d{3}\.?\d?°", text) and line.unit.read is units.AZIMUTH.read:
            spellings += of_a_course(float(match[2]))
    for words in set(line.unit.sign_words) & set(SIGN_WORDS):
        plus, minus = SIGN_WORDS[words]
        size = text.lstrip("+−")
        for word in (minus if line.value < 0 else plus).split(","):
            spellings += [f"{size} {word}", f"{word} {size}"]
    with_commas = [re.sub(r"(?<=\d)\.(?=\d\d?(?!\d))", ",", each) for each in spellings if "," not in each]
    return spellings + with_commas


def is_right(typed, ask, line):
    try:
        return agree(read_answer(typed, ask, line), line.value, ask, line.unit)
    except nt.NautikaError:
        return False


def line_of(value, unit):
    sheet = nt.Worksheet(rounded=True)
    sheet.line("x", "x", value, unit, "")
    return sheet["x"]


@every_problem
def test_each_right_value_is_right_in_every_spelling_of_its_kind(problem):
    for givens in variants_of(problem)[:2]:
        sheet = problem.solution(givens)
        for ask in problem.asks:
            line = sheet[ask.key]
            assert [typed for typed in respelt(line) if not is_right(typed, ask, line)] == [], (ask.key, line.text)


@every_problem
def test_a_wrong_unit_is_never_taken_for_the_right_one(problem):
    sheet = problem.solution(variants_of(problem)[0])
    for ask in problem.asks:
        line = sheet[ask.key]
        number = re.fullmatch(r"([+−]?[\d.]+) ?\D*", line.text)
        if number and abs(line.value) > 10 * (ask.steps + 1) * line.unit.step:
            wrong_units = [name for name in ("km", "ft", "kn", "hPa", "kg", "°F", "days") if name != line.unit.label]
            assert not [name for name in wrong_units if is_right(f"{number[1]} {name}", ask, line)], ask.key


@pytest.mark.parametrize(
    ("unit", "value", "typed"),
    [
        (units.TIME_OF_DAY, 62100, "17.15"), (units.TIME_OF_DAY, 21300, "05:55 h"), (units.TIME_OF_DAY, 61740, "17.15 h"),
        (units.number(0, " min", plus=True), 3, "+3m"), (units.number(1, " min"), 10.4, "10m 24s"), (units.AZIMUTH, 52.5, "N 52,5 E"),
        (units.COMPASS_ERROR, -1.6, "1,6° W"), (units.KNOTS, 5.7, "5,7 cv"), (units.NORTHING, 3.1, "+3,1 M"),
        (units.DAILY_RATE, -1.4, "-1,40 s/dan"), (units.BEAUFORT, 7, "7 Bf"), (units.BEAUFORT, 7, "force 7"),
        (units.number(0, " m³"), 44641, "44641 m3"), (units.DENSITY, 1.0047, "1,0047 t/m³"), (units.DENSITY, 1.0047, "1004.7 kg/m3"),
        (units.MILES, 2969.5, "2.969,5"), (units.MILES, 2969, "2.969"), (units.MILES, 3, "2.969"), (units.number(0), 26793, "26.793"),
        (units.HOURS_AND_MINUTES, 16200, "4.30"), (units.HOURS_AND_MINUTES, 15480, "4.30"), (units.ZONE, -3, "UTC-03:00"),
        (units.CORRECTION, -0.8, "-0 48.5"), (units.ANGLE, 45 + 5 / 60, "45°5"), (units.AZIMUTH, 66.5, "066°5"),
        (units.ARCMIN_TO_SECONDS, 12 + 5 / 60, "12'5"), (units.DLON, -5554, "5.554 W"),
    ],
)  # fmt: skip
def test_ordinary_spellings(unit, value, typed):
    assert is_right(typed, Ask("x"), line_of(value, unit))


def test_a_wrong_answer_with_two_readings_is_carried_at_the_size_of_its_line():
    assert read_answer("2.969", Ask("x"), line_of(3126, units.MILES)) == 2969
    assert read_answer("2.969", Ask("x"), line_of(4.2, units.MILES)) == 2.969


def test_a_name_is_a_sign_even_where_the_sign_may_be_left_out():
    line = line_of(-361.6, units.DLAT)
    ask = Ask("x", sign=Sign.OPTIONAL)
    assert is_right("361.6", ask, line) and is_right("361.6 S", ask, line)
    assert not is_right("361.6 N", ask, line) and not is_right("x = +361.6", ask, line)


@pytest.mark.parametrize("typed", ["26793 W", "26.793 zapad"])
def test_the_right_size_with_wrong_letters_is_wrong_and_not_unreadable(typed):
    line = line_of(26793, units.lettered(units.number(0), "", "E", "1234 E"))
    with pytest.raises(units.WrongLetters) as wrong:
        read_answer(typed, Ask("x"), line)
    assert wrong.value.size == 26793


def test_minutes_of_longitude_are_not_miles():
    line = line_of(-9.3, units.MINUTES_OF_LONGITUDE)
    assert is_right("9,3' W", Ask("x"), line) and not is_right("-9,3 M", Ask("x"), line)


def test_another_lines_symbol_is_not_dropped():
    assert not is_right("y = 5.7", Ask("x"), line_of(5.7, units.KNOTS))
