"""How the fuzzer and the prover state what must hold."""

from typing import Any


class MismatchError(AssertionError):
    """The implementation disagrees with the reference, or with the definition."""


def expect(condition: object, message: str, *values: Any) -> None:
    """The values are put into words only on failure."""
    if not condition:
        raise MismatchError(message.format(*values))
