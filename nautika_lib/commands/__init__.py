"""The `nautika` command: `main.py`, and a module for each subcommand with its `add_options` and its `run`."""
