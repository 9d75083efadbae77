"""What each subcommand of `nautika` does. A module is imported only when its command runs, to start quickly."""
