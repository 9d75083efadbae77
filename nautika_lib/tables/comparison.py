"""One sight through PRZ and through the NAO tables, line against line."""

from nautika_lib.notation.numbers import Numbers
from nautika_lib.reduction.methods import reduce_sight
from nautika_lib.tables.page import Head, Page

_TWINS = (
    ("P", "A"), ("R", "B"), ("omega_1", "Z1"), ("R_dec", "F"), ("V", "H"), ("pi", "P"), ("omega_2", "Z2"),
    ("KR", "corr1"), ("KP", "corr2"), ("Vr", "Hc"), ("omega_half", "Z"), ("omega", "Zn"),
)  # fmt: skip


def prz_beside_nao(lat: Numbers, dec: Numbers, lha: Numbers) -> Page:
    prz, nao, exact = (reduce_sight(lat, dec, lha, method).worksheet for method in ("prz", "nao", "exact"))
    rows = tuple(
        (
            prz[ours].symbol,
            prz[ours].text,
            nao[theirs].symbol,
            nao[theirs].text,
            exact[ours].text if ours in exact else "",
        )
        for ours, theirs in _TWINS
    )
    title = ", ".join(f"{exact[key].symbol} = {exact[key].text}" for key in ("lat", "dec", "s"))
    return Page(title, ((Head("PRZ", 2), Head("NAO", 2), Head("exact")),), rows, left=0)
