"""The library's messages name keywords. The command's user knows them as flags."""

import argparse
import re

_DECIMAL = re.compile(r"Decimal\('([^']*)'\)")
_KEYWORD = re.compile(
    r"""(?<!\w)(?:'[^']*'|"[^"]*")"""  # A node's name, which must stay as it is.
    r"|(?<![\w-])(?P<name>[a-z_]+)"
    r"""(?:=(?P<value>None|\([^()]*\)|'\w+'|"\w+"|)|(?= must | needs | is ))"""
)
_FLAGS = frozenset(
    "capacity_range cycle_range epsilon failure_probability max_edges max_trades memory_limit "
    "method min_edges oracle resolution seed threshold".split()
)


def with_flags(message: str, arguments: argparse.Namespace) -> str:
    """The message, with a flag for each keyword that has one in this command."""

    def respelled(found: re.Match[str]) -> str:
        if found[0] == "weight=None":
            return "--unweighted"
        if found["name"] not in _FLAGS or found["name"] not in arguments:
            return found[0]
        values = re.findall(r"""[^\s,()'"]+""", found["value"] or "")
        return " ".join(["--" + found["name"].replace("_", "-"), *values])

    return _KEYWORD.sub(respelled, _DECIMAL.sub(r"\1", message))
