"""Which column holds the weights, and what one of its cells is worth."""

import re
from collections.abc import Iterable, Mapping

from dyncycle_spec import InputError

from . import names
from .numbers import MISSING, Numbers, looks_numeric
from .options import Exact
from .source import Source, quoted

_WITH_UNIT = re.compile(r"[-−]?[$€£¥]? ?[-−]?[0-9][0-9.,]*+[^0-9]{0,8}").fullmatch


def read_weight(numbers: Numbers, text: str) -> Exact:
    """A weight, or the caller's default where the file has none."""
    try:
        return numbers.read(text)
    except InputError:
        if text.lower() not in MISSING:
            raise
    options = numbers.options
    if options.default_weight is None:
        raise InputError(
            f"the weight is {quoted(text) if text else 'missing'}; "
            f"{options.flag('default_weight')} gives such edges a weight"
        )
    return options.default_weight


def read_time(numbers: Numbers, text: str) -> Exact:
    if text.lower() in MISSING:
        raise InputError(f"the time is {quoted(text) if text else 'missing'}")
    return numbers.read(text)


def choose_weight(
    source: Source, line: int | None, columns: Mapping[str, Iterable[str]], usual: str | None = None
) -> str | None:
    """The one column that can be the weight, or None if no column holds numbers."""
    for wanted in (*source.options.prefer, names.simplified(usual or "weight"), "weight"):
        found = [name for name in columns if names.simplified(name) == wanted]
        if found:
            break
    else:
        found = [name for name in columns if names.is_weight_name(name)]
        if len(found) != 1:
            numeric = [
                name
                for name, texts in columns.items()
                if name and names.simplified(name) != "key" and any(map(_has_number, texts))
            ]
            measures = [name for name in numeric if not names.is_label_name(name)]
            found = [name for name in found if name in numeric] or found or measures
            if numeric and not found:
                raise source.error(
                    line,
                    f"the numbers under {names.listed(numeric)} do not look like weights: use them "
                    f"with {source.flag('weight')}, or pass {source.flag('unweighted', True)}",
                )
    if len(found) > 1:
        raise source.error(
            line,
            f"the weight could be any of {names.listed(found)}: "
            f"choose with {source.flag('weight')}",
        )
    return found[0] if found else None


def _has_number(text: str) -> bool:
    """Also true of `$5` and `5 km`, which must be refused rather than passed over."""
    return looks_numeric(text) or _WITH_UNIT(text) is not None
