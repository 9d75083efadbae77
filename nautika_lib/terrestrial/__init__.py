"""Navigation by the Earth: sailings, distances off, currents and tides."""
