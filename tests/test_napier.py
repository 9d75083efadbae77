from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import nautika_lib as nt
from nautika_lib.reduction.napier import RULES

LEG = st.one_of(st.floats(3, 87), st.floats(93, 177))


def from_vectors(a, b):
    """The five parts measured on a triangle built in space."""
    a, b = np.radians([a, b])
    at_a, at_c = np.array([1, 0, 0]), np.array([np.cos(b), np.sin(b), 0])
    at_b = np.cos(a) * at_c + [0, 0, np.sin(a)]

    def between(u, v):
        return np.degrees(np.arctan2(np.linalg.norm(np.cross(u, v)), u @ v))

    def corner(at, p, q):
        return between(np.cross(at, p), np.cross(at, q))

    return {
        "a": between(at_b, at_c),
        "b": between(at_a, at_c),
        "c": between(at_a, at_b),
        "A": corner(at_a, at_b, at_c),
        "B": corner(at_b, at_a, at_c),
    }


@given(LEG, LEG)
def test_any_two_parts_give_back_the_triangle(a, b):
    parts = from_vectors(a, b)
    for pair in combinations(parts, 2):
        solved = nt.right_triangle(**{name: parts[name] for name in pair})
        assert (solved.other is not None) == (pair in (("a", "A"), ("b", "B")))
        found = [{name: getattr(each, name) for name in parts} for each in (solved, solved.other) if each]
        assert pytest.approx(parts, abs=1e-6) in found
        for each in found:
            assert each == pytest.approx(from_vectors(each["a"], each["b"]), abs=1e-6)


def test_the_ten_rules_hold_as_they_are_written():
    parts = {name: np.radians(value) for name, value in from_vectors(40, 115).items()}
    functions = {"sin": np.sin, "cos": np.cos, "tan": np.tan, "cot": lambda x: 1 / np.tan(x)}
    assert len({str(rule) for rule in RULES}) == 10
    for rule in RULES:
        f, x, _, g, y, h, z = str(rule).split()
        assert functions[f](parts[x]) == pytest.approx(functions[g](parts[y]) * functions[h](parts[z]))


def test_the_sheet_names_the_rule():
    assert nt.right_triangle(a="40°", b=60).worksheet["c"].source.startswith("cos c = cos a cos b")


def test_a_quadrantal_leg_and_arrays():
    solved = nt.right_triangle(a=np.array([90, 45]), b=45)
    assert [*solved.c, solved.A[0], solved.B[0]] == pytest.approx([90, 60, 90, 45])


@pytest.mark.parametrize(
    ("parts", "reason"),
    [
        ({"a": 30}, "exactly two"), ({"a": 0, "b": 10}, "between 0° and 180°"), ({"a": 100, "A": 80}, "same side"),
        ({"a": 30, "A": 23}, "no such triangle"), ({"a": 50, "c": 40}, "no such triangle"), ({"A": 30, "B": 40}, "no such triangle"),
        ({"a": 90, "A": 90}, "do not fix"), ({"a": 90, "c": 90}, "do not fix"), ({"a": 90, "c": 50}, "no such triangle"),
        ({"A": 90, "c": 50}, "0° or 180°"), ({"B": 90, "c": 130}, "0° or 180°"), ({"a": [10, 20], "b": [1, 2, 3]}, "equally many"),
    ],
)  # fmt: skip
def test_impossible_triangles(parts, reason):
    with pytest.raises(nt.NautikaError, match=reason):
        nt.right_triangle(**parts)
