"""Sets 10 to 12, worked as a student works them: from the givens, the printed extracts and the chapters' formulas."""

import math

from sheets import PROBLEMS, variants_of

import nautika_lib as nt
from nautika_lib.homework.marking import mark
from nautika_lib.homework.slips import IN_RADIANS


def lost(number, givens, answers):
    marks = mark(PROBLEMS[number], givens, answers)
    return [each.advice for each in marks if each.typed and not each.earned]


def figures(text):
    return float(text.split()[0].rstrip("′").replace("−", "-"))


def minutes_of(clock):
    hours, minutes = clock.split(":")
    return 60 * int(hours) + int(minutes)


def clock(minutes):
    return "{:02}:{:02}".format(*divmod(round(minutes) % 1440, 60))


def row_of(page, margin):
    return next(row[1:] for row in page.rows if row[0] == margin)


def moon_from_extracts(givens, hours_late=0):
    ut = nt.parse_time(givens["ut"])
    hours, increments, corrections = PROBLEMS["10.3"].extracts(givens)
    gha, v, dec, d, *_ = row_of(hours, f"{ut.hour + hours_late}h")
    increment = row_of(increments, f"{ut.second:02}s")[2]
    v_corr, d_corr = (row_of(corrections, f"{int(figures(each))}′")[int(each[-2])] for each in (v, d))
    total = nt.parse_angle(gha) + nt.parse_angle(increment) + figures(v_corr) / 60
    northward = nt.parse_angle(hours.rows[-1][3]) - nt.parse_angle(hours.rows[0][3])
    return {
        "S_hour": gha,
        "increment": increment,
        "v_corr": v_corr,
        "S": total % 360,
        "s": (total + nt.parse_angle(givens["lon"])) % 360,
        "d_corr": d_corr,
        "dec": nt.parse_angle(dec) + math.copysign(figures(d_corr), northward) / 60,
    }


def test_the_moon_from_the_extracts_alone():
    for givens in variants_of(PROBLEMS["10.3"]):
        assert not lost("10.3", givens, moon_from_extracts(givens))


def test_the_moons_next_row_is_named():
    givens = PROBLEMS["10.3"].variant("demo")
    (advice,) = lost("10.3", givens, {"S_hour": moon_from_extracts(givens, hours_late=1)["S_hour"]})
    assert "another hour" in advice


def test_aries_of_the_wrong_day_is_named():
    """The right value is 143°06.9′, and Aries gains 59.1′ in a day."""
    (advice,) = lost("10.4", PROBLEMS["10.4"].variant("demo"), {"S_hour": "144 06.0"})
    assert "another day" in advice


def length_of_day(givens, key_in=math.radians, read_off=math.degrees):
    lat, dec, altitude = map(key_in, (nt.parse_angle(givens["lat"]), nt.parse_angle(givens["dec"]), -50 / 60))
    cosine = round((math.sin(altitude) - math.sin(lat) * math.sin(dec)) / (math.cos(lat) * math.cos(dec)), 4)
    if abs(cosine) > 1:
        return {"cos_s": cosine}
    s = round(read_off(math.acos(cosine)), 2)
    half = round(4 * s)
    noon = minutes_of(givens["noon"])
    ut = noon + half - 4 * nt.parse_angle(givens["lon"])
    times = {"rise": clock(noon - half), "set": clock(noon + half), "UT": clock(ut)}
    return {"cos_s": cosine, "s": s, "half": f"{half // 60}h {half % 60}m", **times}


def test_the_length_of_the_day_in_degrees_and_in_radians():
    for givens in variants_of(PROBLEMS["11.1"]):
        assert not lost("11.1", givens, length_of_day(givens))
        assert lost("11.1", givens, length_of_day(givens, float, float)) == [IN_RADIANS]


def moon_event(givens, wrong_day=False, slip_minutes=0):
    lat = nt.parse_angle(givens["lat"])
    lon = nt.parse_angle(givens["lon"])
    yesterday, today, tomorrow = PROBLEMS["11.4"].extracts(givens)
    column = ("moonrise", "moonset").index(givens["event"])
    margins = {abs(nt.parse_angle(row[0])): row[0] for row in today.rows}
    near_row = max(row for row in margins if row <= abs(lat))
    far_row = min(row for row in margins if row > abs(lat))
    near = minutes_of(row_of(today, margins[near_row])[column]) + slip_minutes
    far = minutes_of(row_of(today, margins[far_row])[column])
    other = row_of(yesterday if (lon > 0) != wrong_day else tomorrow, margins[near_row])[column]
    k_lat = round((far - near) * (abs(lat) - near_row) / (far_row - near_row))
    k_lon = round((minutes_of(other) - near) * abs(lon) / 360)
    local = near + k_lat + k_lon
    ut = round(local - 4 * lon)
    times = {"ts": clock(local), "UT": clock(ut), "tx": clock(ut + 60 * round(lon / 15))}
    return {"t_near": clock(near), "k_lat": k_lat, "t_other": other, "k_lon": k_lon, **times}


def test_the_moons_event_from_the_extracts_alone_and_after_a_slip():
    for givens in variants_of(PROBLEMS["11.4"])[:6]:
        assert not lost("11.4", givens, moon_event(givens))
        assert len(lost("11.4", givens, moon_event(givens, slip_minutes=30))) == 1


def test_the_moons_wrong_day_is_named_and_charged_once():
    givens = PROBLEMS["11.4"].variant("demo")
    (advice,) = lost("11.4", givens, moon_event(givens, wrong_day=True))
    assert "wrong day" in advice


def test_the_row_to_start_from_is_not_always_in_one_place():
    problem = PROBLEMS["11.3"]
    places = set()
    for givens in variants_of(problem):
        (page,) = problem.extracts(givens)
        time = problem.solution(givens)["t_near"].text
        places.add(next(at for at, row in enumerate(page.rows) if time in row))
    assert len(places) >= 3


def to_apparent(givens):
    measured = nt.parse_angle(givens["Vo"]) + (figures(givens["ki"]) + figures(givens["ke"])) / 60
    eye = figures(givens["eye"])
    dip = 1.76 * math.sqrt(eye)
    if "shore" in givens:
        dip = 1.856 * eye / figures(givens["shore"]) + 0.417 * figures(givens["shore"])
    apparent = measured - round(dip, 1) / 60
    refraction = round(nt.table(37).look_up(apparent).value, 1)
    return {"Vi": measured, "dep": -round(dip, 1), "Va": apparent, "rho": -refraction}


def test_the_sun_over_a_shore_by_the_chapters_formulas():
    for givens in variants_of(PROBLEMS["12.2"]):
        lines = to_apparent(givens)
        parallax = round(0.15 * math.cos(math.radians(lines["Va"])), 1)
        true = lines["Va"] + (lines["rho"] + figures(givens["r"]) + parallax) / 60
        assert not lost("12.2", givens, lines | {"r": givens["r"], "Vp": true})


def moons_altitude(givens, key_in):
    lines = to_apparent(givens)
    hp = figures(givens["HP"])
    altitude = lines["Va"] + lines["rho"] / 60
    radius = round(figures(givens["r"]) * (1 + math.sin(key_in(hp / 60)) * math.sin(key_in(altitude))), 1)
    if givens["limb"] == "upper":
        radius = -radius
    altitude += radius / 60
    parallax = round(hp * math.cos(key_in(altitude)), 1)
    return lines | {"r": f"{radius:+}", "parallax": f"{parallax:+}", "Vp": altitude + parallax / 60}


def test_the_moons_altitude_in_degrees_and_in_radians():
    for givens in variants_of(PROBLEMS["12.4"]):
        assert not lost("12.4", givens, moons_altitude(givens, math.radians))
        assert lost("12.4", givens, moons_altitude(givens, float)) == [IN_RADIANS]
