"""`--batch`: consecutive updates that share a value are one step, with one answer after it."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from operator import itemgetter
from typing import Any

from dyncycle_spec import DyncycleError, InputError, InvariantError

from .._inputs.files.operations import ADD, END_BATCH
from .._inputs.files.updates import Update

BATCH = "batch"


class RowError(InputError):
    """One update of a batch was refused."""

    def __init__(self, line: int, cause: DyncycleError) -> None:
        super().__init__(str(cause))
        self.line = line


def batched(updates: Iterable[Update]) -> Iterator[Update]:
    """Each batch as one update, with its value as `source` and its rows in the weight's place."""
    rows: list[Update] = []
    for update in updates:
        if update[1] is not END_BATCH:
            rows.append(update)
        else:
            yield rows[0][0], BATCH, update[2], "", rows, 0
            rows = []


def with_ends(updates: Iterable[tuple[Update, str]]) -> Iterator[Update]:
    """Marks the end of each batch, as `read_updates` does, among updates that come with a value."""
    for value, group in groupby(updates, key=itemgetter(1)):
        end = 0, END_BATCH, value, "", None, 0
        for update, _ in group:
            yield from (update,) if value else (update, end)
        if value:
            yield end


def apply_batch(structure: Any, rows: list[Update], apply: Callable[[Any, Update], None]) -> None:
    """An error ends the command before any answer, so half a batch is never seen."""
    # A stand-in that only forwards `add_edges_from` would be passed by, with its own `add_edge`.
    in_bulk = hasattr(type(structure), "add_edges_from")
    for op, group in groupby(rows, key=itemgetter(1)):
        run = list(group)
        if op is ADD and in_bulk and len(run) > 1 and _add_all(structure, run):
            continue
        for update in run:
            try:
                apply(structure, update)
            except InvariantError:
                raise
            except DyncycleError as error:
                raise RowError(update[0], error) from error


def _add_all(structure: Any, run: list[Update]) -> bool:
    """False if the run is refused. Nothing has changed then, and single updates find the line."""
    try:
        structure.add_edges_from([update[2:6] for update in run])
    except InvariantError:
        raise
    except DyncycleError:
        return False
    return True
