"""What the kernel may ask of the public class during an update."""

from dataclasses import dataclass, field
from typing import Any, Protocol


@dataclass(frozen=True)
class Rules:
    """Which of the host's methods an ordinary update must call."""

    checks: bool = False
    vets: bool = False
    watched: dict[Any, Any] = field(default_factory=dict)
    """The names of the nodes whose coming and going the host must hear of."""


class Host(Protocol):
    """It is passed with each call and not kept, so a structure is freed without the collector."""

    def _ready(self) -> object:
        """Build the engine, if there is none."""

    def _discard_engine(self) -> None: ...

    def _update_declined(self, kind: int, a: Any, b: Any, c: Any, d: Any) -> Any:
        """Prepare what the update lacked, such as room for the staged misfits, and make it."""

    def _check_update(self) -> None:
        """Run the checkers."""

    def _vet(self, source: Any, target: Any, value: int) -> None:
        """Raise if the edge may not have this weight."""

    def _node_came(self, name: Any) -> None: ...

    def _node_goes(self, name: Any) -> None: ...

    def _revert(self, entry: tuple[Any, ...]) -> None:
        """Undo an entry of the journal in its plain form."""

    def _row_to_add(self, row: Any) -> tuple[Any, ...]: ...

    def _row_to_remove(self, row: Any) -> tuple[Any, ...]: ...

    # Only for the errors that these raise.

    def _require_hashable(self, name: Any) -> None: ...

    def _node_id(self, name: Any) -> int: ...

    def _edge_id(self, source: Any, target: Any, key: Any) -> int: ...
