"""Sets 08 and 17 to 20, as a student works them: from the statement, with `math` in place of the printed page."""

import math

import pytest
from sheets import PROBLEMS, variants_of

from nautika_lib import parse_angle, table
from nautika_lib.homework import slips
from nautika_lib.homework.marking import Verdict, mark

PRZ = ("17.2", "17.3", "17.4", "18.1", "18.2", "18.3", "18.4")
NAO = ("19.1", "19.2", "19.3", "19.4")
NT3 = ("20.1", "20.2", "20.3", "20.4")


def sin(angle):
    return math.sin(math.radians(angle))


def cos(angle):
    return math.cos(math.radians(angle))


def nearest(value, step=1.0):
    return math.copysign(math.floor(abs(value) / step + 0.5 + 1e-7) * step, value)


def sign(is_plus):
    return 1 if is_plus else -1


def written(angle, names="+-"):
    degrees, minutes = divmod(round(abs(angle) * 60, 2), 60)
    size = f"{degrees:.0f}°{minutes:05.2f}'"
    name = names[0] if angle >= 0 else names[1]
    return f"{name}{size}" if names == "+-" else f"{size} {name}"


def lost(number, givens, answers):
    problem = PROBLEMS[number]
    asked = {ask.key: answers[ask.key] for ask in problem.asks if ask.key in answers}
    return [each for each in mark(problem, givens, asked) if each.typed and not each.earned]


def main_table(column, row, step):
    row = min(row, 180 - row)
    first = math.degrees(math.asin(sin(row) * cos(column)))
    second = math.degrees(math.atan2(cos(row) * cos(column), sin(column)))
    third = math.degrees(math.atan2(cos(row), sin(row) * sin(column)))
    return nearest(first, step), nearest(second, step), nearest(third, 0.1)


def table_ii(minutes, factor, tenths_under_or=-1):
    """After rounding up, the whole minutes are found under "or", and the tenths are subtracted."""
    size = round(abs(minutes), 1)
    whole = math.floor(size) if minutes > 0 else math.ceil(size)
    tenths = nearest(abs(size - whole) * abs(factor), 0.1)
    if minutes < 0:
        tenths *= tenths_under_or
    return (nearest(whole * abs(factor), 0.1) + tenths) * sign(minutes * factor >= 0)


def left_out(angle):
    return round(60 * (angle - nearest(angle)), 1)


def circular(angle, north, east):
    return {(True, True): angle, (True, False): 360 - angle, (False, True): 180 - angle}.get((north, east), 180 + angle)


def by_prz(givens, slip=""):
    lat, dec, lha = (parse_angle(givens[key]) for key in ("phi", "dec", "s"))
    east = lha > 180
    s = 360 - lha if east else lha
    p, r, omega_1 = main_table(nearest(abs(lat)), nearest(s), 1 / 600)
    if s > 90 and slip != "s over 90 overlooked":
        r, omega_1 = -r, -omega_1
    r *= sign(dec > 0) if slip == "R named as δ" else sign(lat > 0)
    total = abs(r + dec)
    rounded = math.floor if slip == "cut off" else nearest
    v, pi, omega_2 = main_table(rounded(p), rounded(total), 1 / 600)
    beyond = sign(total < 90 or slip == "sum over 90 overlooked")
    omega_2 *= beyond
    omega = abs(omega_1 + omega_2)
    dp = round(60 * (p - rounded(p)), 1)
    dr = round(60 * (total - rounded(total)), 1)
    under_or = sign(slip == "tenths added")
    kp = -table_ii(dp, cos(nearest(omega_2)), under_or)
    kr = beyond * table_ii(dr, sin(nearest(pi)), under_or)
    if slip == "radians in Table II":
        kp = -dp * math.cos(omega_2)
        kr = beyond * dr * math.sin(nearest(pi))
    k_lat = table_ii(left_out(abs(lat)), cos(nearest(omega)))
    ks = -table_ii(table_ii(left_out(s), cos(nearest(lat))), sin(nearest(omega)))
    altitude = v + (kp + kr + k_lat + ks) / 60
    north = (lat > 0) != (slip == "wrong pole")
    east = east != (slip == "wrong side")
    pole = "N" if north else "S"
    side = "E" if east else "W"
    numbers = {"omega_1": omega_1, "omega_2": omega_2, "dP": dp, "dR": dr, "KP": kp, "KR": kr, "Klat": k_lat, "Ks": ks}
    return {key: f"{value:+.1f}" for key, value in numbers.items()} | {
        "lon_i": givens["lambda"],
        "s_i": givens["s"],
        "s_half": f"{s:.0f} {side}",
        "P": written(p),
        "R": written(r, "NS"),
        "R_dec": written(r + dec, "NS"),
        "V": written(v),
        "omega_half": f"{pole} {omega:.1f} {side}",
        "omega": f"{circular(omega, north, east):.1f}",
        "Vr": written(altitude),
        "dV": f"{60 * (parse_angle(givens['Vp']) - altitude):+.1f}",
    }


def by_nao(givens, slip=""):
    lat, dec, lha = (parse_angle(givens[key]) for key in ("phi", "dec", "s"))
    a, b, z1 = main_table(abs(lat), min(lha, 360 - lha), 1 / 60)
    if 90 < lha < 270 and slip != "LHA overlooked":
        b, z1 = -b, -z1
    dec = nearest(dec, 1 / 60) * sign(lat > 0 or slip == "north as plus")
    f = abs(b + dec)
    h, p, z2 = main_table(nearest(a), nearest(f), 1 / 60)
    beyond = sign(f < 90 or slip == "F over 90 overlooked")
    z2 *= beyond
    first, second = (cos, sin) if slip == "margins" else (sin, cos)
    corr_1 = beyond * nearest(nearest(left_out(f)) * first(nearest(p)))
    corr_2 = -nearest(nearest(left_out(a)) * second(nearest(abs(z2))))
    angles = {"A": a, "B": b, "Dec": dec, "F": b + dec, "H": h, "Hc": h + (corr_1 + corr_2) / 60}
    numbers = {"Z1": z1, "Z2": z2, "corr1": corr_1, "corr2": corr_2}
    answers = {key: written(value) for key, value in angles.items()}
    answers |= {key: f"{value:+.1f}" for key, value in numbers.items()}
    return answers | {"Zn": f"{nearest(circular(abs(z1 + z2), lat > 0, lha > 180)):.0f}"}


def log_cosecant(angle):
    return nearest(-1e5 * math.log10(abs(sin(angle))))


def from_the_star_table(givens, aries, slip):
    year = int(givens["date"][-4:])
    if slip == "last year":
        year -= 1
    a, b = table(f"NT-3 stars {year}").value(givens["body"], aries % 180)
    changed = sign(aries % 360 < 180 or slip == "names not changed")
    return changed * nearest(a, 1 / 600), nearest(abs(b)), changed * b > 0


def by_nt3(givens, slip=""):
    lat = parse_angle(givens["phi"])
    lha = parse_angle(givens.get("s") or givens["s_aries"])
    if "dec" in givens:
        dec = parse_angle(givens["dec"])
        n, a, _ = main_table(nearest(abs(dec), 1 / 60), min(nearest(lha), 360 - nearest(lha)), 1e-9)
        a = nearest(a, 1 / 600) * sign((lat if slip == "A named as φ" else dec) > 0)
        b = log_cosecant(90 - n)
        east = lha > 180
    else:
        if left_out(lha):
            _, month, year = givens["date"].split()
            lha += nearest(table(f"NT-3 months {year}").value(givens["body"], month), 0.1) / 60
        a, b, east = from_the_star_table(givens, nearest(lha), slip)
    total = a + lat
    column = nearest(min(abs(total), 180 - abs(total)), 1 / 3)
    entries = [log_cosecant(90 - math.degrees(math.atan(sin(row) / cos(row) * cos(column)))) for row in range(90)]
    row = max(row for row in range(90) if entries[row] <= b)
    azimuth = circular(row + 0.5, (total > 0) == (abs(total) < 90), east)
    c = log_cosecant(nearest(total, 1 / 240))
    v = nearest(math.degrees(math.asin(10 ** (-(b + c) / 1e5))), 1 / 240)
    ks = table_ii(table_ii(left_out(lha), sin(nearest(azimuth))), cos(nearest(lat)))
    return {
        "s_corrected": written(lha % 360)[1:],
        "A": written(a, "NS"),
        "B": f"{b:.0f} {'E' if east else 'W'}",
        "A_lat": written(total, "NS"),
        "omega": f"{azimuth:.1f}",
        "C": f"{c:.0f}",
        "B_C": f"{b + c:.0f}",
        "V": written(v),
        "ks": f"{ks:+.1f}",
        "Vr": written(v + ks / 60),
    }


WAY_OF = dict.fromkeys(PRZ, by_prz) | dict.fromkeys(NAO, by_nao) | dict.fromkeys(NT3, by_nt3)


@pytest.mark.parametrize("number", WAY_OF)
def test_work_done_as_the_chapter_instructs_gets_every_mark(number):
    for givens in variants_of(PROBLEMS[number]):
        answers = WAY_OF[number](givens)
        assert all(ask.key in answers for ask in PROBLEMS[number].asks)
        assert not lost(number, givens, answers), givens


@pytest.mark.parametrize(
    ("number", "slip", "words"),
    [
        ("17.2", "R named as δ", "not of the declination"),
        ("17.2", "cut off", "cut off"),
        ("17.2", "wrong pole", "first letter"),
        ("17.3", "wrong side", "Check the side"),
        ("17.3", "sum over 90 overlooked", "over 90°"),
        ("17.4", "wrong side", "Check the side"),
        ("17.4", "s over 90 overlooked", "contrary to the latitude"),
        ("18.1", "tenths added", '"or"'),
        ("18.1", "cut off", "cut off"),
        ("18.1", "radians in Table II", "radians"),
        ("18.2", "sum over 90 overlooked", "over 90°"),
        ("18.2", "radians in Table II", "radians"),
        ("18.3", "cut off", "cut off"),
        ("18.4", "R named as δ", "name of R"),
        ("19.1", "north as plus", "South is not minus"),
        ("19.2", "north as plus", "South is not minus"),
        ("19.2", "margins", "margin"),
        ("19.3", "F over 90 overlooked", "F is over 90°"),
        ("19.4", "LHA overlooked", "between 90° and 270°"),
        ("20.1", "A named as φ", "not of the latitude"),
        ("20.2", "names not changed", "change both names"),
        ("20.2", "last year", "year before"),
        ("20.4", "names not changed", "change both names"),
    ],
)
def test_a_mistake_carried_through_on_paper_is_named_and_costs_one_mark(number, slip, words):
    named = 0
    for givens in variants_of(PROBLEMS[number]):
        marks = lost(number, givens, WAY_OF[number](givens, slip))
        assert len(marks) <= 1, (givens, marks)
        named += any(words in each.advice for each in marks)
    assert named >= 2


def by_napier(number, givens, key_in, read_off):
    """The formulas of chapter 08, on a calculator with a fault. A line that gives an error is left blank."""
    if number == "08.4":
        givens = {"b": written(90 - parse_angle(givens["lat"])), "c": written(90 - parse_angle(givens["dec"]))}
    x = {part: key_in(parse_angle(text)) for part, text in givens.items()}
    formulas = {
        "08.1": {
            "c": lambda: math.acos(math.cos(x["a"]) * math.cos(x["b"])),
            "A": lambda: math.atan(math.tan(x["a"]) / math.sin(x["b"])),
            "B": lambda: math.atan(math.tan(x["b"]) / math.sin(x["a"])),
        },
        "08.2": {
            "a": lambda: math.asin(math.sin(x["c"]) * math.sin(x["A"])),
            "b": lambda: math.atan(math.tan(x["c"]) * math.cos(x["A"])),
            "B": lambda: math.atan(1 / (math.cos(x["c"]) * math.tan(x["A"]))),
        },
        "08.3": {
            "b": lambda: math.asin(math.tan(x["a"]) / math.tan(x["A"])),
            "c": lambda: math.asin(math.sin(x["a"]) / math.sin(x["A"])),
        },
        "08.4": {
            "a": lambda: math.acos(math.cos(x["c"]) / math.cos(x["b"])),
            "A": lambda: math.acos(math.tan(x["b"]) / math.tan(x["c"])),
        },
    }
    answers = {}
    for key, formula in formulas[number].items():
        try:
            angle = read_off(formula())
        except ValueError:
            continue
        if number == "08.2" and key != "a":
            angle %= 180
        answers[key] = written(angle)
    return answers


def keyed_as_decimals(angle):
    degrees, minutes = divmod(round(60 * angle, 1), 60)
    return math.radians(degrees + minutes / 100)


@pytest.mark.parametrize("number", ["08.1", "08.2", "08.3", "08.4"])
@pytest.mark.parametrize(
    ("key_in", "read_off", "advice"),
    [(float, float, slips.IN_RADIANS), (keyed_as_decimals, math.degrees, slips.IN_DECIMALS)],
    ids=["radians", "decimals"],
)
def test_a_faulty_calculator_is_named_once_in_a_right_triangle(number, key_in, read_off, advice):
    named = 0
    for givens in variants_of(PROBLEMS[number]):
        assert not lost(number, givens, by_napier(number, givens, math.radians, math.degrees))
        marks = lost(number, givens, by_napier(number, givens, key_in, read_off))
        assert [each.advice for each in marks] in ([], [advice]), (givens, marks)
        named += len(marks)
    assert named >= 4


def test_41_degrees_30_minutes_keyed_as_41_point_3():
    (only,) = lost("08.1", PROBLEMS["08.1"].variant("0171-2026-ana"), {"c": "50°28,5'"})
    assert only.advice == slips.IN_DECIMALS


def test_z1_that_has_the_sign_of_a_wrong_b_follows_from_it():
    problem = PROBLEMS["19.4"]
    marks = mark(problem, problem.variant("0275041833"), {"B": "+15 58", "Z1": "19,9"})
    assert [each.verdict for each in marks if each.typed] == [Verdict.WRONG, Verdict.FOLLOWS]


def test_names_left_unchanged_in_the_star_table_cost_one_mark():
    answers = {"A": "11 05,2 S", "B": "13960 W", "A_lat": "25 54,8 N", "omega": "313,5"}
    (only,) = lost("20.2", PROBLEMS["20.2"].variant("0275041833"), answers)
    assert only.key == "A"
    assert only.advice.startswith("sγ is 180° or more")


def test_the_two_legs_are_asked_for_by_what_they_are():
    problem = PROBLEMS["08.2"]
    sheet = problem.solution(problem.variant("demo"))
    assert [ask.heading(sheet) for ask in problem.asks[:2]] == [
        "a: latitude of B",
        "b: difference of longitude from A to B",
    ]


def test_an_hour_angle_follows_from_a_longitude_with_the_wrong_minutes():
    givens = PROBLEMS["17.1"].variant("demo")
    lon = parse_angle(givens["lambda"]) + 7 / 60
    answers = {"lon_i": written(lon, "EW"), "s_i": written((parse_angle(givens["S"]) + lon) % 360)[1:]}
    assert [each.key for each in lost("17.1", givens, answers)] == ["lon_i"]
