"""`python -m nautika_lib` is `nautika`, for where the command is not on the path."""

import sys

from nautika_lib.cli import main

if __name__ == "__main__":
    sys.exit(main())
