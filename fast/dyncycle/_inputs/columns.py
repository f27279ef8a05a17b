"""Edges held as three parallel columns, which load with no Python object per edge."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Columns(Sequence[Any]):
    """`tails` and `heads` index `names`, which must also be the graph's declared nodes."""

    names: Sequence[Hashable]
    tails: Sequence[int]
    heads: Sequence[int]
    weights: Sequence[Any]

    def __len__(self) -> int:
        return len(self.weights)

    def __getitem__(self, index: Any) -> Any:
        return self.names[self.tails[index]], self.names[self.heads[index]], self.weights[index]
