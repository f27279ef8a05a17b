"""Where a warning should point."""

import contextlib
import os
import sys


def depth_of_caller() -> int:
    """The stack level of the first frame outside this package, as seen from our caller."""
    ours = os.path.dirname(__file__) + os.sep, contextlib.__file__
    frame, depth = sys._getframe(1), 1
    while frame.f_back is not None and frame.f_code.co_filename.startswith(ours):
        frame, depth = frame.f_back, depth + 1
    return depth
