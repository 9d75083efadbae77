"""One declaration for each table, grouped as the chapters take them."""
