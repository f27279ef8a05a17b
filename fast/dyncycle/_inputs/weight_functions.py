"""A function that is given as `weight`."""

import inspect
from collections.abc import Callable
from typing import Any, TypeAlias

from dyncycle_spec import InputError, InputTypeError

_Function: TypeAlias = Callable[..., Any]


def explained(weigh: _Function) -> _Function:
    """The same function and signature, with a clear error if it refuses the arguments."""

    def call(*arguments: Any) -> Any:
        try:
            return weigh(*arguments)
        except TypeError as error:
            # Many built-in functions show no signature, but they leave no frame either.
            was_entered = error.__traceback__ is not None and error.__traceback__.tb_next
            if was_entered and takes(weigh, len(arguments)) is not False:
                raise
            raise InputTypeError(
                "weight= takes a function of (u, v, attributes), such as "
                f"lambda u, v, data: data['km'], and cannot call this one: {error}"
            ) from error

    call.__wrapped__ = weigh  # type: ignore[attr-defined]
    return call


def takes(function: _Function, count: int) -> bool | None:
    """Whether it takes this many arguments. None if it shows no signature."""
    try:
        inspect.signature(function).bind(*range(count))
    except TypeError:
        return False
    except ValueError:
        return None
    return True


def symmetric(weigh: _Function) -> _Function:
    """For an undirected graph, whose edges networkx may weigh from either end."""

    def checked(u: Any, v: Any, data: Any) -> Any:
        weight, back = weigh(u, v, data), weigh(v, u, data)
        if weight != back and weight == weight:
            raise InputError(
                f"weight= gives the undirected edge {(u, v)!r} the weight {weight!r} one way and "
                f"{back!r} the other; pass graph.to_directed()"
            )
        return weight

    return checked
