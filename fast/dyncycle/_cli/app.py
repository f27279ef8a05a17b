"""Parses the command line, runs one command, and turns what goes wrong into an exit status."""

import argparse
import importlib
import io
import os
import sys
import warnings
from collections.abc import Sequence

from dyncycle_spec import DyncycleError, GraphFormatError, InvariantError

from .. import __version__, _twins
from . import arguments
from .console import Console
from .job import Job
from .spelling import with_flags

COMMANDS = {
    "min": "minimum",
    "negative": "negative",
    "ratio": "ratio",
    "arbitrage": "arbitrage",
    "pairs": "pairs",
    "schedule": "schedule",
    "cut": "cut",
    "flow": "flow",
}
"""Each command's module, which has `SUMMARY`, `EXAMPLES`, `configure(group)` and `run(job)`.

One whose file is no graph also has `INPUT`, an `OtherInput`.
"""

ANSWERED, FAILED, BAD_INPUT, BROKEN_INVARIANT, INTERRUPTED = 0, 1, 2, 3, 130


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    console = Console()
    try:
        status, complaint = _run(argv, console)
        console.flush()
    except KeyboardInterrupt:
        status, complaint = INTERRUPTED, None
    except BrokenPipeError:
        status, complaint = ANSWERED, None
        _discard_output()
    except OSError as error:
        status, complaint = (
            FAILED,
            f"cannot write {error.filename or 'the answers'}: {error.strerror}",
        )
        _discard_output()
    console.clear_progress()
    if complaint is not None:
        console.tell(f"error: {complaint}")
    return status


def _run(argv: Sequence[str] | None, console: Console) -> tuple[int, str | None]:
    options = _parser().parse_args(argv)
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: console.tell(
                f"warning: {with_flags(str(message), options)}"
            )
            options.run(Job(options, console))
    except InvariantError as error:
        where = "".join(f" {note}" for note in getattr(error, "__notes__", ()))
        return BROKEN_INVARIANT, f"a fault in dyncycle broke an invariant{where}: {error}"
    except GraphFormatError as error:
        return BAD_INPUT, str(error)
    except DyncycleError as error:
        return BAD_INPUT, with_flags(str(error), options)
    except MemoryError:
        return FAILED, "out of memory"
    except KeyboardInterrupt:
        return INTERRUPTED, None
    return ANSWERED, None


def _discard_output() -> None:
    """Python flushes standard output as it exits, and would report the same failure again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        print(f"dyncycle {__version__} ({_twins.describe()})")
        parser.exit()


def _parser() -> argparse.ArgumentParser:
    modules = {
        name: importlib.import_module(f"{__package__}.{COMMANDS[name]}") for name in COMMANDS
    }
    parser = argparse.ArgumentParser(
        prog="dyncycle",
        description="Exact answers about a weighted digraph, kept current while it changes.",
        epilog=_examples([module.EXAMPLES[0] for module in modules.values()])
        + "\n\n'dyncycle COMMAND --help' lists a command's options.\n"
        "Exit status: 0 for any answer, 1 if writing fails or memory runs out, 2 for bad input,\n"
        "3 for a broken invariant.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument(
        "--version", action=_Version, nargs=0, help="show the version and which kernel runs"
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, module in modules.items():
        command = commands.add_parser(
            name,
            help=module.SUMMARY,
            usage="%(prog)s GRAPH [--updates FILE] [options]",
            description=f"Print {module.SUMMARY},\nand again after each update that changes it.",
            epilog=_examples(module.EXAMPLES),
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        arguments.add_common(command)
        module.configure(command.add_argument_group("the question"))
        arguments.add_reading(command.add_argument_group("reading files"))
        if hasattr(module, "INPUT"):
            module.INPUT.adapt(command)
        command.set_defaults(run=module.run)
    return parser


def _examples(lines: Sequence[str]) -> str:
    return "examples:\n" + "\n".join(f"  {line}" for line in lines)
