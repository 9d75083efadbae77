"""The chapters' drawings. Each function returns a Picture; `canvas` holds the style that they share."""
