"""The arguments of the `dyncycle-verify` command."""

import argparse
import io
import math
import sys
from collections.abc import Sequence
from importlib.util import find_spec

from dyncycle_spec import DyncycleError

from ._trace import KINDS

_EXAMPLES = """examples:
  dyncycle-verify fuzz --seconds 60 --target 'min*'
  dyncycle-verify fuzz --implementation my_module:MyMinCycle
  dyncycle-verify replay dyncycle-failure-min-1.jsonl
  dyncycle-verify prove --quick
  dyncycle-verify faults --generated 200

exit status: 0 all is well, 1 something failed or is not proved, 2 bad input"""


def main(arguments: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(arguments)
    if find_spec("z3") is None:
        print("dyncycle-verify: z3 is missing; install dyncycle's extra [verify]", file=sys.stderr)
        return 2
    from . import _commands

    try:
        return int(getattr(_commands, options.command)(options))
    except (DyncycleError, OSError) as error:
        print(f"dyncycle-verify: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="dyncycle-verify",
        description="Test dyncycle, or your own implementation, against the definitions.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    commands = parser.add_subparsers(dest="command", required=True)

    fuzz = commands.add_parser("fuzz", help="random updates, compared with the reference")
    fuzz.add_argument(
        "--seconds",
        type=_amount,
        metavar="S",
        help="how long (default: 10, or until --runs are done)",
    )
    fuzz.add_argument("--runs", type=_count, metavar="N", help="stop after this many seeds")
    fuzz.add_argument("--seed", type=int, default=0, metavar="N", help="the first (default: 0)")
    fuzz.add_argument(
        "--kind",
        action="append",
        default=[],
        choices=KINDS,
        help="of run, and may be repeated (default: all)",
    )
    fuzz.add_argument(
        "--patience",
        type=_amount,
        metavar="S",
        help="processor seconds after which a call counts as hung (default: 4)",
    )

    replay = commands.add_parser("replay", help="run a trace again")
    replay.add_argument("file", metavar="FILE", help="a trace, as fuzz and prove save them")

    prove = commands.add_parser("prove", help="small graphs, for all weights, with z3")
    prove.add_argument("--quick", action="store_true", help="a few small cases only")
    prove.add_argument("--list", action="store_true", help="say what it covers, and prove nothing")
    prove.add_argument(
        "--minutes",
        type=_amount,
        metavar="M",
        help="how long to go on to two further updates, and to four nodes (default: 30)",
    )
    prove.add_argument(
        "--timeout",
        type=_amount,
        metavar="S",
        help="processor seconds after which a case is not proved (default: 3600)",
    )

    faults = commands.add_parser("faults", help="plant faults, and see which testers catch them")
    faults.add_argument(
        "--seconds",
        type=_amount,
        default=10,
        metavar="S",
        help="per tester and fault; 20 times that for an unexplained generated one (default: 10)",
    )
    faults.add_argument(
        "--generated", type=_count, metavar="N", help="fuzz this many generated faults instead"
    )
    faults.add_argument("--seed", type=int, metavar="N", help="of their sample (default: 0)")

    commands.add_parser("targets", help="list the structures and methods under test")

    for command in (fuzz, replay):
        command.add_argument(
            "--implementation", metavar="MODULE:CLASS", help="test this class in dyncycle's place"
        )
    for command in (fuzz, prove):
        command.add_argument(
            "--output", metavar="FOLDER", help="for failing traces (default: here)"
        )
    for command in (fuzz, prove, faults):
        command.add_argument("--jobs", type=_count, metavar="J", help="default: one per processor")
        command.add_argument(
            "--target",
            action="append",
            default=[],
            metavar="NAME",
            help="a name or a pattern, and may be repeated (default: all)",
        )
    return parser


def _amount(text: str) -> float:
    if not 0 <= float(text) < math.inf:
        raise argparse.ArgumentTypeError(f"must be finite and at least 0, not {text}")
    return float(text)


def _count(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"must be at least 1, not {text}")
    return int(text)
