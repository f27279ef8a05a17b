"""Copies of a structure's whole inner state, so that a proof need not redo its earlier updates."""

import io
import pickle
from collections.abc import Callable
from typing import Any

from .definition import Definition


def copier(state: tuple[Any, Definition], shared: object) -> Callable[[], tuple[Any, Definition]]:
    """Each call gives a new copy, with `shared` left shared. TypeError if a field cannot be copied.

    A structure's own pickle holds no kernel state, so it is its fields that are pickled.
    """
    structure, definition = state
    buffer = io.BytesIO()
    pickler: Any = _Pickler(buffer, pickle.HIGHEST_PROTOCOL)
    pickler.outsiders = {id(structure): 0, id(shared): 1}
    try:
        pickler.dump((vars(structure), definition))
    except (pickle.PicklingError, AttributeError) as error:
        raise TypeError(str(error)) from error

    def copy() -> tuple[Any, Definition]:
        twin = object.__new__(type(structure))
        unpickler: Any = _Unpickler(io.BytesIO(buffer.getvalue()))
        unpickler.outsiders = twin, shared
        fields, twin_definition = unpickler.load()
        vars(twin).update(fields)
        return twin, twin_definition

    return copy


class _Pickler(pickle.Pickler):
    outsiders: dict[int, int]

    def persistent_id(self, value: object) -> int | None:
        return self.outsiders.get(id(value))


class _Unpickler(pickle.Unpickler):
    outsiders: tuple[Any, Any]

    def persistent_load(self, index: int) -> Any:
        return self.outsiders[index]
