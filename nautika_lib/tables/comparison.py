"""One sight through PRZ and through the NAO tables, line against line."""

from nautika_lib.notation.numbers import NumbersOrText
from nautika_lib.reduction.methods import reduce_sight
from nautika_lib.tables.page import Head, Page

_TWINS = (
    ("P", "A"), ("R", "B"), ("omega_1", "Z1"), ("R_dec", "F"), ("V", "H"), ("pi", "P"), ("omega_2", "Z2"),
    ("KR", "corr1"), ("KP", "corr2"), ("Vr", "Hc"), ("omega_half", "Z"), ("omega", "Zn"),
)  # fmt: skip


def prz_beside_nao(lat: NumbersOrText, dec: NumbersOrText, lha: NumbersOrText) -> Page:
    prz, nao, exact = (reduce_sight(lat, dec, lha, method).worksheet for method in ("prz", "nao", "exact"))
    rows = []
    for prz_key, nao_key in _TWINS:
        prz_line = prz[prz_key]
        nao_line = nao[nao_key]
        exact_text = exact[prz_key].text if prz_key in exact else ""
        rows.append((prz_line.symbol, prz_line.text, nao_line.symbol, nao_line.text, exact_text))
    title = ", ".join(f"{exact[key].symbol} = {exact[key].text}" for key in ("lat", "dec", "s"))
    heads = (Head("PRZ", 2), Head("NAO", 2), Head("exact"))
    return Page(title, (heads,), tuple(rows), left=0)
