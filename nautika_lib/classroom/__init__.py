"""A lecturer's work with a whole class: assigning, collecting and grading."""
