"""Sets 6, 7 and 21 to 23, worked from the statement with `math` and the chapters' formulas, as a student would."""

import math
import re
from dataclasses import dataclass
from functools import cache

import pytest
from sheets import PROBLEMS, STUDENTS, as_typed, variants_of, worked_with

import nautika_lib as nt
from nautika_lib.homework.marking import mark
from nautika_lib.homework.slips import IN_RADIANS


@dataclass(frozen=True)
class Calculator:
    radians_in_a_unit: float

    def sin(self, angle):
        return math.sin(angle * self.radians_in_a_unit)

    def cos(self, angle):
        return math.cos(angle * self.radians_in_a_unit)

    def tan(self, angle):
        return math.tan(angle * self.radians_in_a_unit)

    def asin(self, ratio):
        return math.asin(ratio) / self.radians_in_a_unit

    def atan(self, ratio):
        return math.atan(ratio) / self.radians_in_a_unit


DEG = Calculator(math.pi / 180)
RAD = Calculator(1)


def read(givens):
    """The statement's numbers. Times are in minutes, and port and south are minus."""
    numbers = {}
    for key, text in givens.items():
        found = re.match(r"([+−]?[\d.]+)(?:[:°]([\d.]+))?", text)
        if not found:
            continue
        value = float(found[1].replace("−", "-")) + float(found[2] or 0) / 60
        if ":" in text:
            value = round(60 * value)
        numbers[key] = -value if text.endswith(("port", " S")) else value
    return numbers


def signed(angle):
    return (angle + 180) % 360 - 180


def hours(minutes):
    whole, rest = divmod(round(minutes), 60)
    return f"{whole}h {rest}m"


def made_good(g, calc=DEG, wrap=signed):
    angle = wrap(g["Ss"] - g["K"])
    ahead = round(g["bv"] + g["bs"] * calc.cos(angle), 2)
    aside = round(g["bs"] * calc.sin(angle), 2)
    track = (g["K"] + calc.atan(aside / ahead)) % 360
    return {"ahead": ahead, "aside": aside, "Kpd": track, "bpd": math.hypot(ahead, aside)}


def made_good_with_the_plain_difference(g, calc=DEG):
    return made_good(g, calc, wrap=float)


def to_steer(g, calc=DEG):
    q = signed(g["Ss"] - g["K"])
    drift = round(calc.asin(g["bs"] / g["bv"] * calc.sin(q)), 1)
    speed = g["bv"] * calc.cos(drift) + g["bs"] * calc.cos(q)
    return {"q": q, "Za": drift, "Kpv": (g["K"] - drift) % 360, "bpd": speed}


def gyro_and_turn(g, calc=DEG):
    """A turn to port is minus, as the set's heading says."""
    error = round(calc.asin(-g["b"] * calc.cos(g["Kg"]) / (902.46 * calc.cos(g["lat"]))), 1)
    true = (g["Kg"] + error) % 360
    alteration = round(signed(g["K2"] - true), 1)
    return {"error": error, "Kp": true, "dK": alteration, "lead": g["rk"] * calc.tan(alteration / 2)}


def two_ships(g, calc=DEG):
    lines = {"q_2": signed(g["omega"] + 180 - g["K2"])}
    for ship, q in (("1", signed(g["omega"] - g["K1"])), ("2", lines["q_2"])):
        lines[f"VIR_{ship}"] = round(g[f"b{ship}"] / 6 * calc.cos(q), 2)
        lines[f"BP_{ship}"] = round(g[f"b{ship}"] / 6 * calc.sin(q), 2)
    closing = lines["VIR_1"] + lines["VIR_2"]
    crossing = lines["BP_1"] + lines["BP_2"]
    speed = math.hypot(closing, crossing)
    closest = g["d"] * abs(crossing) / speed
    return lines | {"VIR": closing, "BP": crossing, "CPA": closest, "TCPA": g["d"] * closing / speed**2}


def tide(g, calc=DEG, decimals=9, curve=None):
    duration = (g["t2"] - g["t1"]) % 1440
    since = (g["t"] - g["t1"]) % 1440
    interval = min(since, duration - since)
    near, far = (g["h1"], g["h2"]) if interval == since else (g["h2"], g["h1"])
    tidal_range = abs(far - near)
    share = round(interval / duration, decimals)
    step = round(curve(share, tidal_range) if curve else tidal_range * calc.sin(90 * share) ** 2, 2)
    height = near + math.copysign(step, far - near)
    depth = g["sounding"] + g["draught"]
    times = {"duration": hours(duration), "interval": hours(interval)}
    return times | {"range": tidal_range, "step": step, "h": height, "depth": depth, "H": depth - height}


def tide_with_a_share_of_two_decimals(g, calc=DEG):
    return tide(g, calc, decimals=2)


def tide_by_table(g):
    return tide(g, decimals=2, curve=lambda share, whole: nt.table(27).look_up(share, whole).value)


def tide_by_twelfths(g):
    def risen(share, whole):
        hour, fraction = divmod(6 * share, 1)
        twelfths = (0, 1, 3, 6)[int(hour)] + fraction * (1, 2, 3)[int(hour)]
        return whole * twelfths / 12

    return tide(g, curve=risen)


def bar(g, calc=DEG, root=math.sqrt):
    needed = g["draught"] + 0.8 - g["charted"]
    duration = (g["t2"] - g["t1"]) % 1440
    share = round((needed - g["h1"]) / (g["h2"] - g["h1"]), 3)
    interval = round(duration * calc.asin(root(share)) / 90)
    time = hours((g["t1"] + interval) % 1440)
    return {"h": needed, "duration": hours(duration), "share": share, "interval": hours(interval), "t": time}


def barometer(g):
    here = g["reading"] + g["ki"]
    below = round(here * (math.exp(9.807 * g["h"] / (287 * (273 + g["t"]))) - 1), 1)
    return {"B": here, "dB": below, "B0": here + below}


def from_the_bow(x, y, calc):
    angle = calc.atan(y / x)
    return signed(angle + 180) if x < 0 else angle


def true_wind(g, calc=DEG):
    x = round(g["w"] * calc.cos(g["LP"]) - g["b"], 1)
    y = round(g["w"] * calc.sin(g["LP"]), 1)
    speed = round(math.hypot(x, y), 1)
    force = sum(speed + 0.5 >= least for least in (1, 4, 7, 11, 17, 22, 28, 34, 41, 48, 56, 64))
    return {"x": x, "y": y, "wp": speed, "omega_w": (g["K"] + from_the_bow(x, y, calc)) % 360, "Bf": str(force)}


def on_deck(g, calc=DEG):
    angle = signed(g["omega_w"] - g["K"])
    x = round(g["wp"] * calc.cos(angle) + g["b"], 1)
    y = g["wp"] * calc.sin(angle)
    return {"L": angle, "x": x, "w": math.hypot(x, y), "LP": from_the_bow(x, y, calc)}


def cyclone(g, calc=DEG):
    wind = true_wind(g, calc)
    distance = nt.table(48).look_up(round(g["fall"] / g["hours"], 1)).value
    return wind | {"d": distance, "omega": (wind["omega_w"] + math.copysign(110, g["lat"])) % 360}


def magnus(celsius):
    return 6.112 * math.exp(17.62 * celsius / (243.12 + celsius))


def air_by_formula(dry, wet, constant=0.000662, misread_hpa=0):
    vapour = magnus(wet) - constant * 1000 * (dry - wet) + misread_hpa
    logarithm = math.log(vapour / 6.112)
    return {
        "e": vapour,
        "U": round(100 * vapour / magnus(dry)),
        "Td": round(243.12 * logarithm / (17.62 - logarithm), 1),
    }


def air_by_table(dry, wet, tables=(54, 52)):
    per_cent, vapour = nt.table(tables[0]).look_up(dry, dry - wet).value
    return {"e": vapour, "U": per_cent, "Td": nt.table(tables[1]).look_up(dry, dry - wet).value}


def noon_report(g):
    return air_by_formula(g["dry"], g["wet"])


def fog(g):
    air = air_by_table(g["dry"], g["wet"], tables=(53, 51))
    return air | {"margin": g["sea"] - air["Td"]}


def frost(g):
    per_cent, vapour = nt.table(54).look_up(g["dry"], g["dry"] - g["wet"]).value
    return {"e": vapour, "U": per_cent, "E_in": magnus(g["cabin"]), "U_in": 100 * vapour / magnus(g["cabin"])}


def hold(g, in_the_hold=air_by_table, on_the_deck=air_by_table):
    inside = in_the_hold(g["dry_in"], g["wet_in"])
    outside = on_the_deck(g["dry_out"], g["wet_out"])
    lines = {"U_in": inside["U"], "Td_in": inside["Td"], "U_out": outside["U"], "Td_out": outside["Td"]}
    return lines | {"gain": inside["Td"] - outside["Td"]}


def sound(celsius, salinity, depth):
    surface = nt.table(55).look_up(celsius, salinity).value
    pressure = nt.table(56).look_up(depth, celsius).value
    return {"bo": surface, "db": pressure, "bm": surface + pressure}


def probe(g):
    return sound(g["T"], g["S"], g["H"])


def corrected(shown, speed):
    correction = round(shown * (speed - 1500) / 1500, 1)
    return {"bm": speed, "dH": correction, "H": shown + correction}


def deep_sounding(g, share_of_depth=0.5):
    speed = sound(g["T"], g["S"], g["Ho"] * share_of_depth)
    return speed | corrected(g["Ho"], speed["bm"])


def draught(g, power=-1):
    first, second = (round(nt.table(58).look_up(g[f"T{end}"], g[f"S{end}"]).value, 4) for end in "12")
    before = round(g["m"] * first**power)
    after = round(g["m"] * second**power)
    return {"rho_1": first, "volume_1": before, "rho_2": second, "sinks": 100 * (after - before) / g["area"]}


def layers(g):
    upper = sound(g["T1"], g["S1"], g["upper"] / 2)["bm"]
    lower = sound(g["T2"], g["S2"], (g["upper"] + g["Ho"]) / 2)["bm"]
    mean = lower + (upper - lower) * g["upper"] / g["Ho"]
    return {"bm_1": upper, "bm_2": lower} | corrected(g["Ho"], round(mean, 1))


def lost_marks(number, givens, lines):
    problem = PROBLEMS[number]
    typed = {}
    for ask in problem.asks:
        value = lines[ask.key]
        typed[ask.key] = value if isinstance(value, str) else f"{value:.4f}"
    return [each for each in mark(problem, givens, typed) if not each.earned]


@cache
def statements(number):
    return [(givens, read(givens)) for givens in variants_of(PROBLEMS[number])]


WITH_TRIGONOMETRY = [
    ("06.1", made_good),
    ("06.1", made_good_with_the_plain_difference),
    ("06.2", to_steer),
    ("06.3", gyro_and_turn),
    ("06.4", two_ships),
    *((number, way) for number in ("07.1", "07.2", "07.3") for way in (tide, tide_with_a_share_of_two_decimals)),
    ("07.4", bar),
    ("21.2", true_wind),
    ("21.3", on_deck),
    ("21.4", cyclone),
]
WITHOUT_TRIGONOMETRY = [
    ("07.1", tide_by_twelfths),
    ("07.2", tide_by_table),
    ("07.3", tide_by_table),
    ("21.1", barometer),
    ("22.1", noon_report),
    ("22.2", fog),
    ("22.3", frost),
    ("22.4", hold),
    ("23.1", probe),
    ("23.2", deep_sounding),
    ("23.3", draught),
    ("23.4", layers),
]


@pytest.mark.parametrize(("number", "way"), WITH_TRIGONOMETRY + WITHOUT_TRIGONOMETRY)
def test_work_done_as_the_chapter_does_it_gets_full_marks(number, way):
    for givens, g in statements(number):
        assert not lost_marks(number, givens, way(g)), givens


@pytest.mark.parametrize(("number", "way"), WITH_TRIGONOMETRY)
def test_a_calculator_in_radians_is_named_and_charged_once(number, way):
    advice = []
    for givens, g in statements(number):
        try:
            lines = way(g, RAD)
        except (ValueError, ZeroDivisionError):
            # The calculator shows an error, so there is nothing to hand in.
            continue
        lost = lost_marks(number, givens, lines)
        assert len(lost) <= 1, (givens, lost)
        advice += [each.advice for each in lost]
    # By chance, the value may also be what another mistake gives.
    assert advice.count(IN_RADIANS) > 0.7 * len(STUDENTS), advice


def without_a_fan(dry, wet):
    return air_by_table(dry, wet, tables=(53, 51))


def with_a_slip_in_the_vapour(dry, wet):
    return air_by_formula(dry, wet, misread_hpa=1)


@pytest.mark.parametrize(
    ("number", "way", "words"),
    [
        ("06.1", lambda g: made_good(g | {"Ss": g["Ss"] + 180}), "current is reversed"),
        ("06.2", lambda g: to_steer(g | {"Ss": g["Ss"] + 180}), "current is reversed"),
        ("06.4", lambda g: two_ships(g | {"b1": 6 * g["b1"], "b2": 6 * g["b2"]}), "Divide it by 6"),
        ("07.4", lambda g: bar(g, root=float), "square root"),
        ("21.2", lambda g: true_wind(g | {"LP": -g["LP"]}), "The wind is from"),
        ("21.3", lambda g: on_deck(g | {"omega_w": g["omega_w"] + 180}), "wind is reversed"),
        ("21.4", lambda g: cyclone(g | {"lat": -g["lat"]}), "other hemisphere"),
        ("22.4", lambda g: hold(g, without_a_fan, without_a_fan), "without a fan"),
        ("22.4", lambda g: hold(g, with_a_slip_in_the_vapour), ""),
        ("23.2", lambda g: deep_sounding(g, share_of_depth=1), "whole depth"),
        ("23.3", lambda g: draught(g, power=1), "multiplied by the density"),
    ],
)
def test_one_mistake_is_named_and_costs_one_mark(number, way, words):
    named = 0
    for givens, g in statements(number):
        lost = lost_marks(number, givens, way(g))
        assert len(lost) <= 1, (givens, lost)
        assert all(words in each.advice for each in lost), (givens, lost)
        named += len(lost)
    assert named > 0.8 * len(STUDENTS)


@pytest.mark.parametrize("typed", ["{:+.1f}°", "{:+.0f}"])
def test_an_alteration_of_course_may_have_its_sign(typed):
    turns = [gyro_and_turn(g) for _, g in statements("06.3")]
    assert any(lines["dK"] < 0 for lines in turns)
    for (givens, _), lines in zip(statements("06.3"), turns, strict=True):
        alteration = typed.format(lines["dK"]).replace(".", ",")
        assert not lost_marks("06.3", givens, lines | {"dK": alteration})


def test_the_hint_on_the_gyro_speaks_of_the_south_only_in_the_south():
    for givens, g in statements("06.3"):
        lines = gyro_and_turn(g)
        first = lost_marks("06.3", givens, lines | {"error": -lines["error"]})[0]
        assert ("southern hemisphere" in first.advice) == (g["lat"] < 0)


def test_frost_worked_over_water_is_named_wherever_it_shows():
    lost = []
    for givens, g in statements("22.3"):
        vapour = air_by_formula(g["dry"], g["wet"], constant=0.000653)["e"]
        lines = frost(g) | {"e": vapour}
        lost += [each for each in lost_marks("22.3", givens, lines) if each.key == "e"]
    assert lost
    assert all("has ice on it" in each.advice for each in lost)


@pytest.mark.parametrize(
    ("number", "key", "value"),
    [
        ("06.3", "dK", 250),
        ("07.1", "duration", 3600),
        ("07.2", "duration", 18 * 3600),
        ("07.2", "range", 30),
        ("07.4", "h", 0.1),
        ("07.4", "h", 15),
        ("07.4", "duration", 18 * 3600),
        ("23.2", "bm", 150),
    ],
)
def test_the_working_goes_on_from_a_value_that_is_far_off(number, key, value):
    problem = PROBLEMS[number]
    for givens, _ in statements(number):
        answers = worked_with(problem, givens, lambda line, _: value if line.key == key else None)
        assert list(answers) == [ask.key for ask in problem.asks]
        assert [each.key for each in mark(problem, givens, answers) if not each.earned] == [key]


@pytest.mark.parametrize(("number", "key", "unit"), [("21.2", "Bf", " Bf"), ("23.3", "rho_1", " t/m³")])
def test_a_force_and_a_density_may_carry_their_units(number, key, unit):
    problem = PROBLEMS[number]
    givens = problem.variant("demo")
    answers = as_typed(problem, problem.solution(givens))
    answers[key] += unit
    assert all(each.earned for each in mark(problem, givens, answers))


@pytest.mark.parametrize(
    ("number", "key", "words"),
    [
        ("06.4", "BP_1", "your ship"),
        ("06.4", "BP_2", "the other ship"),
        ("22.4", "Td_in", "in the hold"),
        ("22.4", "Td_out", "on deck"),
        ("23.3", "rho_1", "first port"),
        ("23.3", "rho_2", "second port"),
        ("23.4", "bm_1", "upper layer"),
        ("23.4", "bm_2", "lower layer"),
    ],
)
def test_twin_lines_say_whose_they_are(number, key, words):
    problem = PROBLEMS[number]
    labels = {each.key: each.label for each in mark(problem, problem.variant("demo"), {})}
    assert words in labels[key]
