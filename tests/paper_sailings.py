"""Homework sets 01 to 05 and 09 worked from their statements, by the chapters' formulas and Python's `math` alone."""

import math
import re
from dataclasses import dataclass


def read(text):
    """The first number of a given, or its degrees and minutes, with south and west as minus."""
    numbers = [float(each) for each in re.findall(r"[\d.]+", text)]
    size = numbers[0] + sum(numbers[1:]) / 60
    return -size if re.search(r"^[−-]|′ [SW]$", text) else size


def arc(degrees, names=""):
    whole, tenths = divmod(round(600 * abs(degrees)), 600)
    text = f"{whole}°{tenths / 10:04.1f}'"
    if not names:
        return text
    return f"{text} {names[1] if degrees < 0 else names[0]}"


def short_way(degrees):
    return math.remainder(degrees, 360)


def as_decimals(angle):
    """41°30.3′ as 41.303."""
    whole = math.trunc(angle)
    return whole + 60 * (angle - whole) / 100


@dataclass(frozen=True)
class Calculator:
    radians_per_unit: float = math.pi / 180
    minutes_as_decimals: bool = False

    def keyed(self, angle):
        """For an angle that is written in degrees and minutes."""
        return as_decimals(angle) if self.minutes_as_decimals else angle

    def sin(self, angle):
        return math.sin(angle * self.radians_per_unit)

    def cos(self, angle):
        return math.cos(angle * self.radians_per_unit)

    def tan(self, angle):
        return math.tan(angle * self.radians_per_unit)

    def asin(self, ratio):
        return math.asin(ratio) / self.radians_per_unit

    def acos(self, ratio):
        return math.acos(ratio) / self.radians_per_unit

    def atan(self, ratio):
        return math.atan(ratio) / self.radians_per_unit


IN_DEGREES = Calculator()
IN_RADIANS = Calculator(radians_per_unit=1)
WITH_DECIMALS = Calculator(minutes_as_decimals=True)


def positions(givens):
    return [read(givens[key]) for key in ("lat1", "lon1", "lat2", "lon2")]


def quadrant(acute, north, east):
    if north > 0:
        return acute if east > 0 else 360 - acute
    return 180 - acute if east > 0 else 180 + acute


def table_5(lat):
    """Two printed entries by the book's series, and a straight line between them."""

    def entry(minutes):
        sine = math.sin(math.radians(minutes / 60))
        sphere = 7915.7045 * math.log10(math.tan(math.radians(45 + minutes / 120)))
        return round(sphere - 3437.7468 * (0.006674372 * sine + 0.006674372**2 * sine**3 / 3), 1)

    whole, fraction = divmod(60 * abs(lat), 1)
    return math.copysign(round(entry(whole) + fraction * (entry(whole + 1) - entry(whole)), 1), lat)


def differences(givens, _):
    lat1, lon1, lat2, lon2 = positions(givens)
    return {"dlat": f"{60 * (lat2 - lat1):.1f}", "dlon": f"{60 * short_way(lon2 - lon1):.1f}"}


def run_by_table(givens, _):
    knots, knot_tenths = divmod(round(10 * read(givens["b"])), 10)
    minutes, minute_tenths = divmod(round(10 * read(givens["t"])), 10)
    lines = {
        "entry": (knots * minutes + 3) // 6 / 10,
        "for_knots": knot_tenths * round(minutes / 600, 3),
        "for_minutes": minute_tenths * round(knots / 600, 3),
    }
    lines["D"] = sum(lines.values())
    return {key: f"{value:.3f}" for key, value in lines.items()}


def time_of_arrival(givens, _):
    hours = read(givens["D"]) / read(givens["b"])
    minutes = round(60 * hours)
    end = round(60 * (read(givens["start"]) + read(givens["shift"]))) + minutes
    return {"hours": f"{hours:.2f}", "t": f"{minutes // 60}h {minutes % 60}m", "ETA": f"{end // 60 % 24}:{end % 60:02}"}


def _arrival(givens, north, east, calc):
    lat1 = read(givens["lat1"])
    lat2 = lat1 + north / 60
    middle = round(300 * (lat1 + lat2)) / 600
    dlon = round(east / calc.cos(calc.keyed(middle)), 1)
    return {
        "dlat": f"{north:.1f}",
        "R": f"{east:.1f}",
        "lat2": arc(lat2, "NS"),
        "lat_mid": arc(middle, "NS"),
        "dlon": f"{dlon:.1f}",
        "lon2": arc(short_way(read(givens["lon1"]) + dlon / 60), "EW"),
    }


def _triangle(course, distance, calc):
    return round(read(distance) * calc.cos(read(course)), 1), round(read(distance) * calc.sin(read(course)), 1)


def mid_latitude_arrival(givens, calc):
    return _arrival(givens, *_triangle(givens["K"], givens["D"], calc), calc)


def traverse(givens, calc):
    legs = {leg: _triangle(givens[f"K{leg}"], givens[f"D{leg}"], calc) for leg in "123"}
    norths, easts = zip(*legs.values(), strict=True)
    lines = _arrival(givens, sum(norths), sum(easts), calc)
    for leg, (north, east) in legs.items():
        lines |= {f"dlat_{leg}": f"{north:.1f}", f"R_{leg}": f"{east:.1f}"}
    return lines


def mid_latitude_course(givens, calc):
    lat1, lon1, lat2, lon2 = positions(givens)
    north = 60 * (lat2 - lat1)
    middle = round(300 * (lat1 + lat2)) / 600
    east = 60 * (lon2 - lon1) * calc.cos(calc.keyed(middle))
    course = quadrant(calc.atan(abs(east / north)), north, east)
    lines = {"lat_mid": arc(middle, "NS"), "R": f"{east:.1f}", "K": f"{course:.1f}"}
    return differences(givens, calc) | lines | {"D": f"{math.hypot(north, east):.1f}"}


def _parts(lat1, lat2):
    first, second = table_5(lat1), table_5(lat2)
    return {"parts1": f"{first:.1f}", "parts2": f"{second:.1f}", "dparts": f"{second - first:.1f}"}


def chart_height(givens, _):
    lines = _parts(read(givens["lat1"]), read(givens["lat2"]))
    return lines | {"height": f"{read(givens['unit']) * float(lines['dparts']):.1f}"}


def mercator_course(givens, calc):
    lines = differences(givens, calc) | _parts(read(givens["lat1"]), read(givens["lat2"]))
    north, east, stretched = (float(lines[key]) for key in ("dlat", "dlon", "dparts"))
    acute = calc.atan(abs(east / stretched))
    distance = abs(north) / calc.cos(acute)
    return lines | {"K_acute": f"{acute:.2f}", "K": f"{quadrant(acute, north, east):.1f}", "D": f"{distance:.1f}"}


def mercator_arrival(givens, calc):
    north, _ = _triangle(givens["K"], givens["D"], calc)
    lat1 = read(givens["lat1"])
    lat2 = lat1 + north / 60
    lines = _parts(lat1, lat2)
    dlon = round(float(lines["dparts"]) * calc.tan(read(givens["K"])), 1)
    lon2 = short_way(read(givens["lon1"]) + dlon / 60)
    return lines | {"dlat": f"{north:.1f}", "lat2": arc(lat2, "NS"), "dlon": f"{dlon:.1f}", "lon2": arc(lon2, "EW")}


def _two_bearings(first, second, run, calc):
    factor = calc.sin(first) / calc.sin(second - first)
    distance = run * factor
    lines = {"L1": first, "L2": second, "D": run, "K1": factor, "d": distance, "K2": factor * calc.sin(second)}
    lines |= {"d_abeam": distance * calc.sin(second), "to_run": distance * calc.cos(second)}
    return {key: f"{value:.2f}" for key, value in lines.items()}


def from_angles(givens, calc):
    return _two_bearings(read(givens["L1"]), read(givens["L2"]), read(givens["D"]), calc)


def from_the_log(givens, calc):
    first, second = (abs(short_way(read(givens[key]) - read(givens["K"]))) for key in ("omega1", "omega2"))
    speed = read(givens["b"])
    lines = _two_bearings(first, second, speed * read(givens["t"]) / 60, calc)
    return lines | {"minutes": f"{60 * float(lines['to_run']) / speed:.1f}"}


def rising(givens, _):
    eye, top = (2.081 * math.sqrt(read(givens[key])) for key in ("eye", "top"))
    return {"d_eye": f"{eye:.2f}", "d_top": f"{top:.2f}", "d": f"{eye + top:.1f}"}


def charted(givens, _):
    """To tenths, as the book's example has it."""
    eye = round(2.081 * math.sqrt(read(givens["eye"])), 1)
    return {"d_eye": f"{eye}", "gain": f"{eye - 4.7:.1f}", "d": f"{read(givens['charted']) + eye - 4.7:.1f}"}


def cliff(givens, _):
    top, eye = read(givens["top"]), read(givens["eye"])
    angle = read(givens["angle"]) + read(givens["ki"])
    rough = round(1.856 * top / angle, 1)
    row = math.floor(5 * rough + 1e-9) / 5
    above, below = (round(1.856 * eye / miles + 0.417 * miles, 1) for miles in (row, row + 0.2))
    dip = round(above + (rough - row) / 0.2 * (below - above), 1)
    distance = 1.86 * (top - eye) / (angle - dip)
    return {"rough": f"{rough}", "dep": f"{-dip}", "alpha": f"{angle - dip:.1f}", "d": f"{distance:.2f}"}


def mountain(givens, _):
    rise = read(givens["top"]) - read(givens["eye"])
    dip = round(1.76 * math.sqrt(read(givens["eye"])), 1)
    alpha = read(givens["angle"]) + read(givens["ki"]) - dip
    distance = math.sqrt((1.167 * alpha) ** 2 + 4.331 * rise) - 1.167 * alpha
    return {"rise": f"{rise}", "dep": f"{dip}", "alpha": f"{alpha:.1f}", "d": f"{distance:.2f}"}


def great_circle(givens, calc):
    """Every digit is kept. The vertex is worked with sizes; a sketch shows that on these routes it is ahead."""
    lat1, lon1, lat2, lon2 = positions(givens)
    first, second = calc.keyed(lat1), calc.keyed(lat2)
    dlon = short_way(lon2 - lon1)
    side = calc.acos(calc.sin(first) * calc.sin(second) + calc.cos(first) * calc.cos(second) * calc.cos(dlon))
    angle = calc.acos((calc.sin(second) - calc.sin(first) * calc.cos(side)) / (calc.cos(first) * calc.sin(side)))
    lat_v = math.copysign(calc.acos(calc.cos(first) * calc.sin(angle)), lat1)
    to_vertex = abs(calc.atan(1 / (calc.sin(first) * calc.tan(angle))))
    lon_v = short_way(lon1 + math.copysign(to_vertex, dlon))
    lines = {"dlon": f"{60 * dlon:.1f}", "arc": arc(side), "D": f"{60 * side:.1f}", "K_north": f"{angle:.2f}"}
    lines |= {"K": f"{angle if dlon > 0 else 360 - angle:.1f}", "lat_v": arc(lat_v, "NS"), "lon_v": arc(lon_v, "EW")}
    if "lon" in givens:
        from_vertex = short_way(read(givens["lon"]) - lon_v)
        lines["lat_m"] = arc(calc.atan(calc.tan(lat_v) * calc.cos(from_vertex)), "NS")
    return lines


def composite(givens, calc):
    lat1, lon1, lat2, lon2 = positions(givens)
    limit = calc.keyed(abs(read(givens["limit"])))
    dlon = short_way(lon2 - lon1)
    turn = abs(dlon)
    total = 0
    lines = {}
    for end, lat in (("1", calc.keyed(abs(lat1))), ("2", calc.keyed(abs(lat2)))):
        to_limit = calc.acos(calc.tan(lat) / calc.tan(limit))
        miles = 60 * calc.acos(calc.sin(lat) / calc.sin(limit))
        lines |= {f"turn_{end}": arc(to_limit), f"D_{end}": f"{miles:.1f}"}
        turn -= to_limit
        total += miles
    along = 60 * turn * calc.cos(limit)
    acute = calc.asin(calc.cos(limit) / calc.cos(calc.keyed(lat1)))
    course = 180 - acute if dlon > 0 else 180 + acute
    return lines | {"turn": arc(turn), "D_parallel": f"{along:.1f}", "D": f"{total + along:.1f}", "K": f"{course:.1f}"}


WITHOUT_TRIGONOMETRY = {
    "01.1": differences,
    "01.2": run_by_table,
    "01.3": time_of_arrival,
    "03.1": chart_height,
    "05.1": rising,
    "05.2": charted,
    "05.3": cliff,
    "05.4": mountain,
}
WITH_TRIGONOMETRY = {
    "02.1": mid_latitude_arrival,
    "02.2": mid_latitude_arrival,
    "02.3": mid_latitude_course,
    "02.4": traverse,
    "03.2": mercator_course,
    "03.3": mercator_arrival,
    "03.4": mercator_course,
    "04.1": from_angles,
    "04.2": from_angles,
    "04.3": from_the_log,
    "04.4": from_the_log,
    "09.1": great_circle,
    "09.2": great_circle,
    "09.3": great_circle,
    "09.4": composite,
}
ON_PAPER = WITHOUT_TRIGONOMETRY | WITH_TRIGONOMETRY
