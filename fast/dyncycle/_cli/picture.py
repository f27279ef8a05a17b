"""`--plot FILE`: the last answer, beside its history if there were updates."""

import os
from collections.abc import Sequence

from dyncycle_spec import InputError, Number

from .answer import Answer, Question


class Picture:
    def __init__(self, path: str, has_batches: bool) -> None:
        """Refuses now what would otherwise fail only after a long stream."""
        from ..plot._canvas import check_suffix

        try:
            check_suffix(path)
        except ImportError as error:
            raise InputError(str(error)) from error
        folder = os.path.dirname(path) or "."
        if not os.path.isdir(folder) or os.path.isdir(path):
            raise InputError(f"--plot cannot write {path}: it needs a file in a folder that exists")
        self.path = path
        self.has_batches = has_batches

    def save(
        self, question: Question, answer: Answer, history: Sequence[tuple[int, Number | None]]
    ) -> None:
        from .. import plot
        from ..plot._canvas import new_panels, save

        with_history = len(history) > 1 or question.draw is None
        panels = new_panels((question.draw is not None) + with_history)
        if question.draw is not None:
            question.draw(answer, panels[0])
        if with_history:
            plot.draw_history(history, label=question.value_name, ax=panels[-1])
            if self.has_batches:
                panels[-1].set_xlabel("batches applied")
        save(panels[0], self.path)
