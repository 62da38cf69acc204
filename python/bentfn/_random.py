"""Sage's `random_boolean_function`."""

import operator
import random
import sys
from typing import SupportsIndex

from ._native import BooleanFunction


def random_boolean_function(n: SupportsIndex) -> BooleanFunction:
    """A uniform function of n variables.

    Once Sage is loaded this follows its `set_random_seed`, and until then `random.seed`.
    """
    points = len(BooleanFunction(operator.index(n)))
    sage = sys.modules.get("sage.misc.randstate")
    generator = sage.current_randstate().python_random() if sage else random
    # A word at a time, so that a seed gives the function that it gives in Sage.
    size, mask = min(8, -(-points // 8)), (1 << min(64, points)) - 1
    words = (generator.randrange(0, 1 << 64) & mask for _ in range(0, points, 64))
    table = b"".join(word.to_bytes(size, "little") for word in words)
    return BooleanFunction._from_bytes(table, n)
