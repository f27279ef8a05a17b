"""Pictures of answers. Drawing needs matplotlib: `pip install 'dyncycle[plot]'`.

Each function draws on `ax` or on a new figure, saves to `path` if one is given, and returns the
matplotlib `Figure`. None of them opens a window or changes matplotlib's settings.
"""

from ._cut import draw_cut
from ._cycle import draw_cycle
from ._history import draw_history
from ._windows import draw_windows

__all__ = ["draw_cut", "draw_cycle", "draw_history", "draw_windows"]
