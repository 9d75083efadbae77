"""The nautical tables and the almanac's pages, generated from their formulas."""
