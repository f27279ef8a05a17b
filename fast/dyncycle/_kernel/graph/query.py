"""Sole use of the engine for the length of a `with` block."""

from __future__ import annotations

from typing import Any

import cython

from dyncycle_spec import DyncycleError

from .host import Host

if not cython.compiled:
    from ..base.latch import Latch
    from .store import Store


class Query:
    """An engine that is interrupted is discarded."""

    def __init__(self, host: Host, store: Store, latch: Latch) -> None:
        self.host = host
        self.store = store
        self.latch = latch

    def __enter__(self) -> Any:
        self.latch.take()
        try:
            return self.store.engine if self.store.is_attached else self.host._ready()
        except BaseException:
            self.latch.busy = False
            raise

    def __exit__(self, kind: object, error: object, traceback: object) -> None:
        try:
            if error is not None and not isinstance(error, DyncycleError):
                self.store.detach()
                # The block may have moved the graph to another store.
                self.host._discard_engine()
        finally:
            self.latch.busy = False
