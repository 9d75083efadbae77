"""Where the Sun, Moon, planets and stars are, and how the printed almanac tells it."""
