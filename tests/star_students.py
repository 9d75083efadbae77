"""Students who work sets 13, 14, 16 and 24 by the chapters' formulas, with `math` and the almanac's figures."""

import math
from dataclasses import dataclass

import nautika_lib as nt
from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, PLANETS
from nautika_lib.almanac.book import daily_page, listed_stars

angle = nt.parse_angle


def number(text):
    return float(text.split()[0].replace("−", "-").rstrip("′°"))


def listed(givens, planets=False):
    """The sidereal hour angle and the declination of each body in the problem's lists."""
    ut = nt.parse_time(givens["ut"])
    bodies = dict(zip(NAVIGATIONAL_STARS, listed_stars(NAVIGATIONAL_STARS, ut.date()), strict=True))
    if planets:
        bodies |= {name: (nt.place(name, ut).sha, nt.place(name, ut).dec) for name in PLANETS}
    return bodies


@dataclass(frozen=True)
class Student:
    """Raises ValueError where the calculator would show an error, or the work cannot go on."""

    tenths: bool = False
    radians: bool = False
    decimals: bool = False
    south_as_plus: bool = False

    def written(self, degrees):
        """Rounded as at school, with halves away from zero."""
        per_degree = 10 if self.tenths else 600
        steps = math.floor(abs(degrees) * per_degree + 0.5 + 1e-7)
        return math.copysign(steps / per_degree, degrees)

    def keyed(self, degrees):
        """An angle that stands on paper in degrees and minutes."""
        degrees = self.written(degrees)
        if self.decimals:
            return int(degrees) + 0.6 * (degrees - int(degrees))
        return degrees

    def keyed_named(self, degrees):
        return self.keyed(abs(degrees) if self.south_as_plus else degrees)

    def sin(self, x):
        return math.sin(x if self.radians else math.radians(x))

    def cos(self, x):
        return math.cos(x if self.radians else math.radians(x))

    def tan(self, x):
        return self.sin(x) / self.cos(x)

    def shown(self, radians):
        return radians if self.radians else math.degrees(radians)

    def third_side(self, lat, side, between):
        sine = self.sin(lat) * self.sin(side) + self.cos(lat) * self.cos(side) * self.cos(between)
        return self.written(self.shown(math.asin(sine)))

    def corner(self, lat, opposite, side):
        cosine = (self.sin(opposite) - self.sin(lat) * self.sin(side)) / (self.cos(lat) * self.cos(side))
        return self.shown(math.acos(cosine))

    def reduce(self, lat, dec, s):
        lat, dec = self.keyed_named(lat), self.keyed_named(dec)
        altitude = self.third_side(lat, dec, self.keyed(s))
        from_north = round(self.corner(lat, dec, self.keyed(altitude)), 1)
        return {"Vr": altitude, "omega_r": from_north, "omega": 360 - from_north if s < 180 else from_north}

    def identify(self, givens, altitude, bearing, aries, planets=False):
        lat, altitude = self.keyed_named(angle(givens["lat"])), self.keyed(altitude)
        dec = self.third_side(lat, altitude, bearing)
        s = self.written(self.corner(lat, altitude, self.keyed_named(dec)))
        if bearing < 180:
            s = 360 - s
        sha = (s - self.written(aries)) % 360

        def nearness(body):
            apart, first, second = map(math.radians, (body[0] - sha, body[1], dec))
            return math.sin(first) * math.sin(second) + math.cos(first) * math.cos(second) * math.cos(apart)

        bodies = listed(givens, planets)
        name = max(bodies, key=lambda name: nearness(bodies[name]))
        return {"dec_rough": dec, "s_rough": s, "SHA_rough": sha, "star": name}

    def local_aries(self, givens, key="ut"):
        ut = nt.parse_time(givens[key])
        at_hour = daily_page("Aries", ut.date()).gha[ut.hour]
        increment = 15.04107 * (ut.minute / 60 + ut.second / 3600)
        return sum(map(self.written, (at_hour, increment, angle(givens["lon"])))) % 360

    def star(self, givens, name, aries):
        sha, dec = listed(givens)[name]
        s = (self.written(aries) + self.written(sha)) % 360
        return {"s": s} | self.reduce(angle(givens["lat"]), dec, s)

    def cross(self, givens, w1, v1, w2, v2):
        if abs(math.sin(math.radians(w2 - w1))) < 0.02:
            raise ValueError("Parallel lines give no fix.")
        dlat = round((v1 * self.sin(w2) - v2 * self.sin(w1)) / self.sin(w2 - w1), 1)
        lat = angle(givens["lat"]) + dlat / 60
        if abs(lat) > 89:
            raise ValueError("There is no such latitude.")
        dlon = round((v2 * self.cos(w1) - v1 * self.cos(w2)) / self.sin(w2 - w1) / self.cos(self.keyed(lat)), 1)
        return {"dlat": dlat, "lat_fix": lat, "dlon": dlon, "lon_fix": angle(givens["lon"]) + dlon / 60}

    def to_noon(self, givens, azimuth, intercept, noon):
        lat, lon, course, run = angle(givens["lat"]), angle(givens["lon"]), angle(givens["K"]), number(givens["D"])
        lat2 = lat + round(run * self.cos(course), 1) / 60
        lon2 = lon + round(round(run * self.sin(course), 1) / self.cos(self.keyed((lat + lat2) / 2)), 1) / 60
        north = 60 * (noon - lat2)
        east = round((intercept - north * self.cos(azimuth)) / self.sin(azimuth), 1)
        lon_fix = lon2 + east / self.cos(self.keyed(noon)) / 60
        return {"lat2": lat2, "lon2": lon2, "north": north, "east": east, "lon_fix": lon_fix}


def true_altitude(givens, key, radius=0.0):
    """With the tables' dip and refraction, which need no calculator. A `radius` is the Sun's."""
    dip = 1.76 * number(givens["eye"]) ** 0.5
    apparent = angle(givens[key]) + (number(givens["ki"]) + number(givens["ke"]) - dip) / 60
    refraction = 0.965 / math.tan(math.radians(apparent))
    parallax = 0.15 * math.cos(math.radians(apparent)) if radius else 0
    return round(600 * apparent + 10 * (radius + parallax - refraction)) / 600


def tagged(tag, lines):
    return {f"{key}_{tag}": value for key, value in lines.items()}


def one_line(student, givens):
    lines = student.reduce(angle(givens["lat"]), angle(givens["dec"]), angle(givens["s"]))
    return lines | {"dV": 60 * (angle(givens["Vp"]) - lines["Vr"])}


def two_lines(student, givens):
    return student.cross(givens, *(number(givens[key]) for key in ("omega1", "dV1", "omega2", "dV2")))


def run_between(student, givens):
    w1, v1, w2, v2 = (number(givens[key]) for key in ("omega1", "dV1", "omega2", "dV2"))
    run = round(number(givens["b"]) * int(givens["minutes"]) / 60 + 1e-9, 1)
    k = round(run * student.cos(w1 - angle(givens["K"])), 1)
    return {"D": run, "k_run": k, "dV_moved": v1 + k} | student.cross(givens, w1, v1 + k, w2, v2)


def two_sights(student, givens):
    lines = {}
    for tag, ut in (("1", "ut"), ("2", "ut2")):
        sight = {"Vp": true_altitude(givens, f"Vo{tag}"), "s_aries": student.local_aries(givens, ut)}
        if tag == "1":
            sight |= student.identify(givens, sight["Vp"], angle(givens["bearing"]), sight["s_aries"])
        sight |= student.star(givens, sight.get("star", givens["body2"]), sight["s_aries"])
        sight["dV"] = 60 * (sight["Vp"] - sight["Vr"])
        lines |= tagged(tag, sight)
    return lines | student.cross(givens, *(lines[key] for key in ("omega_1", "dV_1", "omega_2", "dV_2")))


def preset(student, givens):
    return student.star(givens, givens["body"], angle(givens["s_aries"]))


def name_star(student, givens):
    return student.identify(givens, angle(givens["Vp"]), angle(givens["bearing"]), angle(givens["s_aries"]))


def name_body(student, givens):
    aries = student.local_aries(givens)
    return {"s_aries": aries} | student.identify(givens, angle(givens["Vp"]), angle(givens["bearing"]), aries, True)


def judge_round(student, givens):
    lines = {"s_aries": student.local_aries(givens)}
    for tag in "123":
        lines |= tagged(tag, student.star(givens, givens[f"body{tag}"], lines["s_aries"]))
    first, second, third = sorted(lines[f"omega_{tag}"] for tag in "123")
    return lines | {"gap": max(second - first, third - second, 360 + first - third)}


def against_compass(givens, true):
    total = (true - angle(givens["by_compass"]) + 180) % 360 - 180
    lines = {"omega": true, "Ku": total}
    if "var" in givens:
        size = number(givens["var"])
        lines["dev"] = total + size if givens["var"].endswith("W") else total - size
    return lines


def amplitude(student, givens):
    lat, dec = student.keyed(angle(givens["lat"])), student.keyed(angle(givens["dec"]))
    a = round(student.shown(math.asin(student.sin(dec) / student.cos(lat))), 1)
    setting = "var" in givens
    return {"A": a} | against_compass(givens, 270 + a if setting else 90 - a)


def abc(student, givens):
    lat, dec, lha = angle(givens["lat"]), angle(givens["dec"]), angle(givens["s"])
    phi, s = student.keyed(abs(lat)), student.keyed(min(lha, 360 - lha))
    a = round(-student.tan(phi) / student.tan(s), 3)
    b = round(student.tan(student.keyed(dec if lat > 0 else -dec)) / student.sin(s), 3)
    z = student.shown(math.atan(1 / ((a + b) * student.cos(phi))))
    if z < 0:
        z += 180
    quadrants = {(True, True): z, (True, False): 360 - z, (False, True): 180 - z, (False, False): 180 + z}
    return {"A": a, "B": b, "C": a + b} | against_compass(givens, round(quadrants[lat > 0, lha > 180], 1))


def current(student, givens):
    lat, found = angle(givens["lat"]), angle(givens["lat_fix"])
    north = 60 * (found - lat)
    dlon = 60 * (angle(givens["lon_fix"]) - angle(givens["lon"]))
    east = round(dlon * student.cos(student.keyed((lat + found) / 2)), 1)
    acute = student.shown(math.atan(abs(east / north)))
    from_north = acute if north > 0 else 180 - acute
    drift = round(math.hypot(north, east), 1)
    course = from_north if east > 0 else 360 - from_north
    return {"dlat": north, "R": east, "K": course, "D": drift, "rate": drift / number(givens["hours"])}


def noon_crossing(student, givens):
    return student.to_noon(givens, angle(givens["omega"]), number(givens["dV"]), angle(givens["noon"]))


def sun_run_sun(student, givens):
    radius = nt.place("Sun", givens["ut"]).sd_arcmin
    sun = nt.from_almanac("Sun", givens["ut"], givens["lon"])
    first = {"Vp": true_altitude(givens, "Vo", radius), "s": sun.lha, "dec": sun.dec}
    first |= student.reduce(angle(givens["lat"]), sun.dec, sun.lha)
    first["dV"] = 60 * (first["Vp"] - first["Vr"])
    second = {"Vp": true_altitude(givens, "Vo2", radius), "dec": nt.from_almanac("Sun", givens["ut2"]).dec}
    zenith = 90 - second["Vp"]
    second["lat_found"] = second["dec"] + zenith if givens["bearing"] == "south" else second["dec"] - zenith
    noon = student.to_noon(givens, first["omega"], first["dV"], second["lat_found"])
    return tagged("1", first) | tagged("2", second) | noon


WORKINGS = {
    "13.1": one_line,
    "13.2": two_lines,
    "13.3": run_between,
    "13.4": two_sights,
    "14.1": preset,
    "14.2": name_star,
    "14.3": name_body,
    "14.4": judge_round,
    "16.1": amplitude,
    "16.2": amplitude,
    "16.3": abc,
    "16.4": abc,
    "24.2": current,
    "24.3": noon_crossing,
    "24.4": sun_run_sun,
}
