"""The flags that all commands share."""

import argparse
import math
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple, TypeAlias

from dyncycle_spec import InputError, Number

from .._inputs.files.formats import MODULES
from .._inputs.files.numbers import is_infinite, plain_number
from .._inputs.files.options import Exact

Group: TypeAlias = argparse._ArgumentGroup


def number(text: str) -> Exact:
    """The type of a flag that takes an exact number."""
    try:
        return plain_number(text.strip())
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def limit(text: str) -> Number:
    """The type of a flag that takes an exact number, or `inf` for no limit."""
    return math.inf if is_infinite(text.strip()) else number(text)


class _Once(argparse.Action):
    """Stores a flag's value. Where argparse would keep the last of several, this refuses."""

    def __call__(
        self, parser: Any, namespace: Any, values: Any, option_string: str | None = None
    ) -> None:
        given = vars(namespace).setdefault("_given", {})
        if given.setdefault(self.dest, values) != values:
            flags = " or ".join(self.option_strings)
            parser.error(f"{flags} is given twice, with different values, but takes only one")
        setattr(namespace, self.dest, values)


class _Switch(argparse.BooleanOptionalAction, _Once):
    def __call__(
        self, parser: Any, namespace: Any, values: Any, option_string: str | None = None
    ) -> None:
        _Once.__call__(self, parser, namespace, not str(option_string).startswith("--no-"))


def add_common(parser: argparse.ArgumentParser) -> None:
    """Call this first, since it sets how all of the command's flags are stored."""
    for action in (None, "store"):
        parser.register("action", action, _Once)
    parser.set_defaults(command=parser.prog.split()[-1])
    add = parser.add_argument
    add(
        "graph",
        nargs="?",
        metavar="GRAPH",
        help="a graph file, such as CSV with source,target,weight; - is standard input; "
        "left out, the updates start from nothing",
    )
    add(
        "--updates",
        metavar="FILE",
        help="CSV with the header op,source,target,weight[,key], or JSON Lines; op is add (which "
        "also reweights), remove, add_node or remove_node; - is standard input, answered line by "
        "line",
    )
    add(
        "--batch",
        metavar="COLUMN",
        help="take consecutive updates with one value in this column as one step",
    )
    add("--json", action="store_true", help="print one JSON object for every step")
    add("--plot", metavar="FILE", help="draw the last answer and its history: .png, .svg or .pdf")
    add("--check", action="store_true", help="check the invariants after every update (slow)")
    add("--resolution", type=number, metavar="R", help="round weights up to multiples of R")


def add_reading(group: Group) -> None:
    add = group.add_argument
    switch = _Switch
    add("--format", help=f"{', '.join(MODULES)} (default: found from the content)")
    add("--weight", metavar="COLUMN", help="the column of the weights, by name or position from 1")
    add("--unweighted", action="store_true", help="give every edge the weight 1")
    add("--default-weight", type=limit, metavar="W", help="the weight of edges that have none")
    direction = group.add_mutually_exclusive_group().add_argument
    direction(
        "--directed",
        action="store_const",
        const=True,
        help="read each undirected edge as two opposite edges",
    )
    direction(
        "--undirected",
        action="store_const",
        const=False,
        dest="directed",
        help="drop the directions of the edges",
    )
    add(
        "--columns",
        type=lambda text: tuple(text.split(",")),
        metavar="SOURCE,TARGET",
        help="the columns of an edge's ends",
    )
    add("--header", action=switch, help="whether the first row names the columns")
    add("--delimiter", metavar="CHARACTER", help="what separates cells; also 'tab' or 'space'")
    add("--decimal", metavar="MARK", help="the decimal mark, '.' or ','")
    add("--encoding", metavar="NAME", help="the text encoding, such as cp1251")
    add("--comments", action=switch, help="whether lines that start with #, %% or // are comments")
    add("--zones", action=switch, help="whether routes and flows stay out of a TNTP file's zones")
    add("--zeros", choices=("edge", "absent"), help="what a zero in a dense matrix means")
    add(
        "--ignore-counts", action="store_true", help="accept a file whose declared counts are wrong"
    )


def given_flag(flags: argparse.Namespace, name: str) -> str | None:
    """The flag that set this destination, as it was typed, or None if it was left out."""
    value = getattr(flags, name)
    if value is False:
        return {"directed": "--undirected", "zones": "--no-zones"}.get(name)
    return None if value is None else "--" + name.replace("_", "-")


class OtherInput(NamedTuple):
    """For a command whose file is no graph, of which the shared flags speak."""

    usage: str
    help: Mapping[str, tuple[str, str]]
    """The new metavar and help, by a flag's destination, or by the flag if it shares that."""
    unused: Collection[str]
    """The destinations of the flags that are hidden, and refused."""
    refusal: str
    """With `{}` for the flag."""

    def adapt(self, parser: argparse.ArgumentParser) -> None:
        parser.usage = f"%(prog)s {self.usage} [--updates FILE] [options]"
        for action in parser._actions:
            if names := self.help.keys() & {action.dest, *action.option_strings}:
                action.metavar, action.help = self.help[names.pop()]
            elif action.dest in self.unused:
                action.help = argparse.SUPPRESS

    def refuse_unused(self, flags: argparse.Namespace) -> None:
        for name in self.unused:
            if flag := given_flag(flags, name):
                raise InputError(self.refusal.format(flag))
