"""The words on the sextant, and what it says about a reading."""

from nautika_lib.celestial.sextant_targets import Kind

LABELS = {
    "help": "Drag the blue arm for degrees. Drag up or down in the telescope, or on the drum, for minutes. "
    "Drag sideways in the telescope to swing. Keys: Page Up and Page Down, ↑ ↓, ← →; Shift makes the steps larger.",
    "telescope": "Telescope",
    "arm": "Arm",
    "arc": "Arc: degrees",
    "drum": "Drum: minutes",
    "vernier": "Vernier: tenths",
    "shades": "Shades",
    "magnify": "Magnify",
    "zero": "Set to zero",
    "noShades": "First put the shades in.",
    "reading": "Your reading",
    "enter": "Enter",
}
TASKS = {
    Kind.STAR: "Bring the star down to the horizon.",
    Kind.PLANET: "Bring the planet down to the horizon.",
    Kind.SUN: "Bring the centre of the Sun down to the horizon.",
    Kind.MOON: "Bring the centre of the Moon down to the horizon.",
    Kind.HORIZON: "Start at zero. Make the two halves of the horizon one straight line.",
    Kind.TWO_SUNS: "Start at zero. Make the edges of the two Suns touch.",
}
LIMB_TASKS = {
    "lower": "Bring the lower limb (the lower edge) down to the horizon.",
    "upper": "Bring the upper limb (the upper edge) down to the horizon.",
}

UNREADABLE = "Type degrees and minutes, like 34 12.5. Near zero, type only the minutes with their sign, like -2.5."
READ_RIGHTLY = "You read the scales correctly: {shown}."
READ_WRONGLY = "You typed {typed}, but the scales show {shown}."
WELL_PLACED = "The image is in the right place."
TOO_HIGH = "The image is {gap} too high."
TOO_LOW = "The image is {gap} too low."
NOT_UPRIGHT = "The sextant is not upright. Swing it, and stop where the image is lowest."
