"""PyEphem as a second opinion. Nothing here uses nautika_lib."""

import math

import ephem


def arcmin_apart(first, second):
    return 60 * abs((first - second + 180) % 360 - 180)


def body_named(name):
    return getattr(ephem, name)() if name in ("Sun", "Moon", "Venus", "Mars", "Jupiter", "Saturn") else ephem.star(name)


def aries(ut):
    greenwich = ephem.Observer()
    greenwich.date = ut
    return math.degrees(greenwich.sidereal_time())


def gha_dec(name, ut):
    body = body_named(name)
    body.compute(ut)
    return (aries(ut) - math.degrees(body.g_ra)) % 360, math.degrees(body.g_dec)


def seen(name, ut, lat, lon, pressure=0):
    """Altitude, azimuth and radius of a body for an observer at sea level, in degrees."""
    observer = ephem.Observer()
    observer.lat, observer.lon, observer.date = math.radians(lat), math.radians(lon), ut
    observer.pressure, observer.temp = pressure, 10
    body = body_named(name)
    body.compute(observer)
    return math.degrees(body.alt), math.degrees(body.az), math.degrees(body.radius)


def sextant(name, ut, lat, lon, eye_m, limb=None):
    altitude, _, radius = seen(name, ut, lat, lon, pressure=1013)
    return altitude + {None: 0, "lower": -radius, "upper": radius}[limb] + 1.76 * eye_m**0.5 / 60
