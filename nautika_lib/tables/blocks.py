"""Cutting a table's rows or columns into blocks, as with scissors.

The cuts depend on the table alone. So a block says only that the entry in use is somewhere in it, which is not so for
a window that is laid round the entry, and pushed inward at the table's edge.
"""

import math
from collections.abc import Sequence


def block_with(used: Sequence[int], count: int, size: int, margin: int = 0) -> range:
    """The block, of about `size` out of `count` rows, that has the row in use or the two to interpolate between.

    A block also has `margin` more rows at each end, as far as the table goes.
    """
    # For interpolation, each block ends with the row that the next begins with.
    shared = max(used) - min(used)
    starts = count - shared
    nearest_count = math.ceil(starts / (size - shared) - 0.5)
    block_count = max(nearest_count, 1)
    # The cuts are evenly spaced, so that the last block is no stub.
    cuts = [number * starts // block_count for number in range(block_count + 1)]
    first = max(cut for cut in cuts if cut <= min(used))
    end = min(cut for cut in cuts if cut > min(used)) + shared
    return range(max(first - margin, 0), min(end + margin, count))
