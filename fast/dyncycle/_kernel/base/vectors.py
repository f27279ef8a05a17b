"""Python lists under the method names of C++ vectors. See vectors.pxd for the C types."""

from collections.abc import Callable
from typing import Any, ClassVar, Self, TypeAlias, TypeVar

_T = TypeVar("_T")


class Vector(list[_T]):
    """Assigning one vector to another copies it in C++ but not here, so use `swap` or a loop."""

    blank: ClassVar[Callable[[], Any]] = int

    def size(self) -> int:
        return len(self)

    def capacity(self) -> int:
        return len(self)

    def empty(self) -> bool:
        return not self

    def back(self) -> _T:
        return self[-1]

    def push_back(self, value: _T) -> None:
        self.append(value)

    def pop_back(self) -> None:
        self.pop()

    def resize(self, size: int, value: _T | None = None) -> None:
        """New entries are `value`, or else zero in every field."""
        del self[size:]
        blank = type(self).blank
        self.extend(blank() if value is None else value for _ in range(size - len(self)))

    def assign(self, size: int, value: _T) -> None:
        self[:] = [value] * size

    def swap(self, other: Self) -> None:
        self[:], other[:] = other[:], self[:]

    def reserve(self, size: int) -> None:
        """Lists manage their own spare room."""

    def data(self) -> Self:
        """A pointer to the entries, for hot loops. It dangles once the vector grows."""
        return self


WeightVector: TypeAlias = Vector[int]
IndexVector: TypeAlias = Vector[int]
CountVector: TypeAlias = Vector[int]
FlagVector: TypeAlias = Vector[bool]
WeightArray: TypeAlias = Vector[int]
IndexArray: TypeAlias = Vector[int]
CountArray: TypeAlias = Vector[int]
