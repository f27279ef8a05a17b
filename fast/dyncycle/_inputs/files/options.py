"""What the caller says about a file, and how the reader talks back."""

from collections.abc import Callable, Sized
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Protocol, TypeAlias

from dyncycle_spec import InputError

Exact: TypeAlias = int | Decimal

_DELIMITER_NAMES = {
    "comma": ",",
    "semicolon": ";",
    "pipe": "|",
    "tab": "\t",
    "\\t": "\t",
    "space": " ",
}
_REMEDIES_IN_THE_FILE = {
    "columns": "the header 'source,target'",
    "delimiter": "a first line such as 'sep=;'",
    "header": "a header above it",
}


def _ignore(*_: object) -> None:
    pass


@dataclass(frozen=True, kw_only=True)
class Options:
    """The keywords of `read_graph`, then what only the command line sets."""

    weight: str | int | None = None
    time: str | int | None = None
    format: str | None = None
    directed: bool | None = None
    unweighted: bool = False
    default_weight: Exact | float | None = None
    columns: tuple[str | int, str | int] | None = None
    header: bool | None = None
    delimiter: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    comments: bool | None = None
    zeros: str | None = None
    ignore_counts: bool = False
    zones: bool = True

    batch: str | None = None
    """The column of an update file whose runs of one value are batches."""
    prefer: tuple[str, ...] = ()
    """Column names that suit the question better than `weight`, such as `capacity`."""
    command_line: bool = False
    """Whether messages name flags or keywords."""
    beside_graph: bool = False
    """Whether the flags for the layout describe another file, and so cannot help with this one."""
    removes: bool = False
    """Whether the rows are edges to remove."""
    decimal_marks: set[str] = field(default_factory=set, compare=False)
    """Those met so far. `replace` keeps the one set, so a later file knows an earlier one's."""
    on_note: Callable[[str], None] = _ignore
    """Told of each reading that was chosen among several."""
    on_read: Callable[[str, int, int | None], None] = _ignore
    """Told the name, bytes read and size before each read, which may block."""

    def __post_init__(self) -> None:
        if self.decimal not in (None, ".", ","):
            raise InputError(f"{self.flag('decimal')} takes '.' or ',', not {self.decimal!r}")
        if self.zeros not in (None, "edge", "absent"):
            raise InputError(f"{self.flag('zeros')} takes 'edge' or 'absent', not {self.zeros!r}")
        if self.unweighted and self.weight is not None:
            raise InputError(f"{self.flag('weight')} contradicts {self.flag('unweighted', True)}")
        if self.columns is not None and not _is_pair(self.columns):
            raise InputError(f"{self.flag('columns')} takes two columns: source and target")
        if self.delimiter is not None:
            delimiter = _DELIMITER_NAMES.get(self.delimiter, self.delimiter)
            if not isinstance(delimiter, str) or len(delimiter) != 1 or delimiter in '"\r\n\0':
                raise InputError(
                    f"{self.flag('delimiter')} takes one character, 'tab' or 'space', "
                    f"not {self.delimiter!r}"
                )
            object.__setattr__(self, "delimiter", delimiter)
        if self.encoding is not None and not is_encoding(self.encoding):
            raise InputError(f"{self.encoding!r} is not a known text encoding")

    def flag(self, name: str, value: object = None) -> str:
        """An option as this caller would type it."""
        if self.beside_graph and name in _REMEDIES_IN_THE_FILE:
            return _REMEDIES_IN_THE_FILE[name]
        if not self.command_line:
            return f"{name}=" + ("..." if value is None else repr(value))
        flag = name.replace("_", "-")
        if value is None or isinstance(value, bool):
            return f"--no-{flag}" if value is False else f"--{flag}"
        return f"--{flag} {value!r}" if value in (".", ",") else f"--{flag} {value}"


class Speaker(Protocol):
    """How a file or an object takes options, and words what it has to say."""

    options: Options
    has_free_attributes: bool
    """Whether edges carry attributes of any kind, where a table's columns were chosen for it."""

    def flag(self, name: str, value: object = None) -> str: ...

    def error(self, line: int | None, cause: str) -> Exception: ...

    def note(self, topic: str, line: int | None, text: str) -> None: ...


def _is_pair(value: object) -> bool:
    return isinstance(value, Sized) and not isinstance(value, str) and len(value) == 2


def is_encoding(name: str) -> bool:
    try:
        "a".encode(name)
    except (LookupError, TypeError, ValueError):
        return False
    return True
