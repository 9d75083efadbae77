"""Chapters 10, 12 and 13 worked by students who never saw the library's procedures."""

import math

import judge
import pytest

import nautika_lib as nt
from nautika_lib.homework.marking import mark
from nautika_lib.homework.sets import problem_set

STUDENTS = [str(number) for number in range(30)]
angle = nt.parse_angle


def number(text):
    return float(text.replace("−", "-").rstrip("′°CMmhPakn "))


def assert_full_marks(problem, givens, answers):
    marks = [
        each for each in mark(problem, givens, {key: f"{value:+f}" for key, value in answers.items()}) if each.typed
    ]
    assert len(marks) == len(answers)
    assert all(each.earned for each in marks), (givens, marks)


@pytest.mark.parametrize(
    "problem",
    [problem for chapter in (10, 12, 13, 17, 18, 19, 20) for problem in problem_set(chapter)],
    ids=lambda p: p.name,
)
def test_the_situations_are_real(problem):
    for student in STUDENTS:
        givens = problem.variant(student)
        where = nt.parse_time(givens["ut"]), angle(givens["lat"]), angle(givens["lon"])
        bodies = [givens[key] for key in ("body", "body1", "body2") if key in givens]
        assert all(judge.seen(body, *where)[0] > (1 if "T" in givens else 5) for body in bodies)
        if not {"Sun", "Moon"} & set(bodies):
            assert -12 < judge.seen("Sun", *where)[0] < -5
        if len(bodies) == 2:
            first, second = (judge.seen(body, *where)[1] for body in bodies)
            assert abs(math.sin(math.radians(first - second))) > 0.7


@pytest.mark.parametrize("problem", problem_set(12), ids=lambda problem: problem.name)
@pytest.mark.parametrize("by_tables", [False, True])
def test_altitudes_by_calculator_and_by_the_nearest_table_entry(problem, by_tables):
    def nearest(table, *arguments):
        table = nt.table(table)
        places = (
            min(each.grid, key=lambda at: abs(at - value))
            for each, value in zip(table.arguments, arguments, strict=True)
        )
        return round(table.printed(*places)[0], 1)

    for student in STUDENTS:
        givens = problem.variant(student)
        eye, lines = number(givens["eye"]), {}
        lines["Vi"] = angle(givens["Vo"]) + (number(givens["ki"]) + number(givens["ke"])) / 60
        if "shore" in givens:
            shore = number(givens["shore"])
            lines["dep"] = nearest(39, shore, eye) if by_tables else -(1.856 * eye / shore + 0.417 * shore)
        else:
            lines["dep"] = nearest(31, eye) if by_tables else -1.76 * eye**0.5
        va = lines["Va"] = lines["Vi"] + lines["dep"] / 60
        mean = nearest(37, va) if by_tables else 0.976 / math.tan(math.radians(va + 4.314 / (va + 19.4 / (va + 7.277))))
        lines["rho"] = -mean
        if "T" in givens:
            # This statement asks for interpolation.
            lines["rho"] = -nt.table(37).look_up(va).value if by_tables else -mean
            lines["kt"] = -round(nt.table(38).look_up(number(givens["T"]), -lines["rho"]).value, 1)
            lines["kB"] = -round(nt.table("38b").look_up(number(givens["B"]), -lines["rho"]).value, 1)
        true = va + (lines["rho"] + lines.get("kt", 0) + lines.get("kB", 0)) / 60
        if "limb" in givens:
            hp = number(givens["HP"]) if givens["body"] == "Moon" else 0.15
            radius = number(givens["r"]) * (1 + math.sin(math.radians(hp / 60)) * math.sin(math.radians(true)))
            radius = radius if givens["limb"] == "lower" else -radius
            parallax = hp * math.cos(math.radians(true + radius / 60))
            true += (radius + parallax) / 60
            lines |= {} if "T" in givens else {"r": radius}
            lines |= {"parallax": parallax} if givens["body"] == "Moon" else {}
        assert_full_marks(problem, givens, lines | {"Vp": true})


@pytest.mark.parametrize("problem", problem_set(10)[1:], ids=lambda problem: problem.name)
def test_hour_angles_from_another_almanac(problem):
    for student in STUDENTS:
        givens = problem.variant(student)
        gha, dec = judge.gha_dec(givens["body"], nt.parse_time(givens["ut"]))
        assert_full_marks(problem, givens, {"s": (gha + angle(givens["lon"])) % 360, "dec": dec})


def test_a_fix_with_azimuths_rounded_for_plotting():
    problem = problem_set(13)[3]
    for student in STUDENTS:
        givens = problem.variant(student)
        lat, lon, lines = angle(givens["lat"]), angle(givens["lon"]), {}
        for tag, ut in (("1", "ut"), ("2", "ut2")):
            computed, azimuth, _ = judge.seen(givens[f"body{tag}"], nt.parse_time(givens[ut]), lat, lon)
            apparent = (
                angle(givens[f"Vo{tag}"])
                + (number(givens["ki"]) + number(givens["ke"]) - 1.76 * number(givens["eye"]) ** 0.5) / 60
            )
            true = apparent - 0.97 / math.tan(math.radians(apparent)) / 60
            lines |= {
                f"Vp_{tag}": true,
                f"Vr_{tag}": computed,
                f"omega_{tag}": round(azimuth),
                f"dV_{tag}": 60 * (true - computed),
            }
        (w1, v1), (w2, v2) = ((math.radians(lines[f"omega_{tag}"]), lines[f"dV_{tag}"]) for tag in "12")
        lines["dlat"] = (v1 * math.sin(w2) - v2 * math.sin(w1)) / math.sin(w2 - w1)
        lines["lat_fix"] = lat + lines["dlat"] / 60
        lines["dlon"] = (
            (v2 * math.cos(w1) - v1 * math.cos(w2)) / math.sin(w2 - w1) / math.cos(math.radians(lines["lat_fix"]))
        )
        assert_full_marks(problem, givens, lines | {"lon_fix": lon + lines["dlon"] / 60})
