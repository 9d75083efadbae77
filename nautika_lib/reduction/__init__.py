"""Sight reduction: altitude and azimuth from latitude, declination and hour angle."""
