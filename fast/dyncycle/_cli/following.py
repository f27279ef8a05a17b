"""The loop of every command: make an update, and print the answer if it has changed."""

import argparse
import time
from typing import Any

from dyncycle_spec import DyncycleError, GraphFormatError, InvariantError, Number

from .._inputs.files.operations import ADD, REMOVE
from .._inputs.files.source import display_name
from .answer import Answer, Question
from .batches import BATCH, RowError, apply_batch, batched
from .console import Console
from .picture import Picture
from .spelling import with_flags
from .steps import Feed, apply
from .text import to_json

_MOST_STEPS_UNREPORTED = 1024
_REPORT_SECONDS = 0.1


class Follower:
    def __init__(self, arguments: argparse.Namespace, console: Console) -> None:
        self.arguments = arguments
        self.console = console
        has_batches = arguments.batch is not None
        self.picture = None if arguments.plot is None else Picture(arguments.plot, has_batches)
        self._share = ""
        self._stride = 1
        self._reported_at = 0.0

    def follow(self, structure: Any, question: Question, feed: Feed | None) -> None:
        answer = question.answer()
        if self.arguments.json:
            self.console.pending.append('{"step": 0' + _json_rest(answer))
        else:
            self.console.pending.append(answer.text + "\n")
        history = [(0, answer.value)]
        if feed is not None:
            answer = self._follow_updates(structure, question, answer, history, feed)
        self.console.flush()
        if self.picture is not None:
            self.picture.save(question, answer, history)

    def _follow_updates(
        self,
        structure: Any,
        question: Question,
        answer: Answer,
        history: list[tuple[int, Number | None]],
        feed: Feed,
    ) -> Answer:
        updates = feed.updates if self.arguments.batch is None else batched(feed.updates)
        add_edge, remove_edge, signal = structure.add_edge, structure.remove_edge, question.signal
        write, as_json = self.console.pending.append, self.arguments.json
        standing = None if signal is None else signal()
        watched, json_rest = _pairs(answer), _json_rest(answer)
        step = 0
        report_at = 1
        for step, (line, op, source, target, weight, key) in enumerate(updates, 1):
            try:
                if op is ADD:
                    add_edge(source, target, weight, key=key)
                elif op is REMOVE:
                    remove_edge(source, target, key=key)
                elif op is BATCH:
                    apply_batch(structure, weight, apply)
                else:
                    apply(structure, (line, op, source, target, weight, key))
                now = None if signal is None else signal()
                has_moved = now is not standing and now != standing
                if has_moved or not (target and signal) or (source, target) in watched:
                    standing, previous, answer = now, answer, question.answer()
                    watched = _pairs(answer)
                    if as_json:
                        json_rest = _json_rest(answer)
                    elif answer.text != previous.text:
                        change = feed.describe(op, source, target, weight, key)
                        write(f"step {step} ({change}): {answer.text}\n")
                    if self.picture is not None and answer.value != previous.value:
                        history.append((step, answer.value))
            except InvariantError as error:
                error.add_note(f"at step {step}")
                raise
            except DyncycleError as error:
                name = display_name(self.arguments.updates)
                cause = with_flags(str(error), self.arguments)
                line = error.line if isinstance(error, RowError) else line
                raise GraphFormatError(name, line, cause) from error
            if as_json:
                write(f'{{"step": {step}{json_rest}')
            if step == report_at:
                report_at += self._report(step)
        if step > history[-1][0]:
            history.append((step, answer.value))
        return answer

    def _report(self, step: int) -> int:
        """Show the answers and progress so far. Returns how many steps can pass before the next."""
        self.console.flush()
        self.console.progress(f"{step:,} updates{self._share}")
        now = time.monotonic()
        is_quick = now - self._reported_at < _REPORT_SECONDS
        self._stride = min(2 * self._stride, _MOST_STEPS_UNREPORTED) if is_quick else 1
        self._reported_at = now
        return self._stride

    def before_read(self, name: str, done: int, size: int | None) -> None:
        self._share = f", {done / size:.0%} of {name}" if size else ""
        if size is None:  # A pipe or a keyboard, whose other end may be waiting for the answer.
            self.console.flush()
            self.console.clear_progress()
        elif self._reported_at == 0:
            self.console.progress(f"reading {name}: {done / max(size, 1):.0%}")


def _pairs(answer: Answer) -> set[tuple[str, str]]:
    """Both ways round, since the graph may be undirected."""
    return {pair for u, v, *_ in answer.edges for pair in ((u, v), (v, u))}


def _json_rest(answer: Answer) -> str:
    return f", {to_json(answer.fields)[1:]}\n"
