"""Answers go to standard output. Notes go to standard error, and progress only to a terminal."""

import shutil
import sys
import time
from contextlib import suppress

from .text import printable

_QUIET_SECONDS = 0.5
_REDRAW_SECONDS = 0.1


class Console:
    def __init__(self) -> None:
        self.pending: list[str] = []
        """Output that `flush` will write. Appending here costs less than a write."""
        self.shows_progress = sys.stderr is not None and sys.stderr.isatty()
        self._next_progress = time.monotonic() + _QUIET_SECONDS
        self._progress_width = 0

    def flush(self) -> None:
        if self.pending and sys.stdout is not None:
            self.clear_progress()
            text = "".join(self.pending)
            self.pending.clear()
            sys.stdout.write(text)
            sys.stdout.flush()

    def tell(self, message: str) -> None:
        self.clear_progress()
        self._write_error(f"dyncycle: {printable(message)}\n")

    def progress(self, message: str, *, now: bool = False) -> None:
        if self.shows_progress and (now or time.monotonic() >= self._next_progress):
            self._next_progress = time.monotonic() + _REDRAW_SECONDS
            message = printable(message)[: shutil.get_terminal_size().columns - 1]
            self._write_error("\r" + message.ljust(self._progress_width))
            self._progress_width = len(message)

    def clear_progress(self) -> None:
        if self._progress_width:
            self._write_error("\r" + " " * self._progress_width + "\r")
            self._progress_width = 0

    def _write_error(self, text: str) -> None:
        if sys.stderr is not None:
            with suppress(OSError):
                sys.stderr.write(text)
                sys.stderr.flush()
