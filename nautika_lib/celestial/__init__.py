"""From a sextant reading to the ship's position."""
