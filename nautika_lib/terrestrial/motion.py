"""Chapter 06 in one place: a current, the gyro's speed error, another ship, and the turning circle."""

from nautika_lib.terrestrial.current import InCurrent, course_made_good, course_to_steer, drift_angle, speed_factor
from nautika_lib.terrestrial.encounters import Encounter, bearing_rate, closing_rate, crossing_rate, encounter
from nautika_lib.terrestrial.gyro import EQUATOR_SPEED_KN, TrueCourse, gyro_speed_error, true_from_gyro
from nautika_lib.terrestrial.turning import start_of_turn, turn_lead

__all__ = [
    "EQUATOR_SPEED_KN",
    "Encounter",
    "InCurrent",
    "TrueCourse",
    "bearing_rate",
    "closing_rate",
    "course_made_good",
    "course_to_steer",
    "crossing_rate",
    "drift_angle",
    "encounter",
    "gyro_speed_error",
    "speed_factor",
    "start_of_turn",
    "true_from_gyro",
    "turn_lead",
]
