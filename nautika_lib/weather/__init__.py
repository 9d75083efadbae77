"""Wind, pressure, humidity and sea water."""
