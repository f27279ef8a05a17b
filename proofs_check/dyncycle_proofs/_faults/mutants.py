"""Generated faults: one comparison, operator, constant or statement of the source is changed."""

import ast
import copy
import hashlib
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import dyncycle

_ROOT = Path(dyncycle.__file__).parent

_STAND_INS = {"scalars", "vectors", "records", "columns", "calls", "host"}
"""Python's versions of what is written in C."""

_PAIRS = [
    (ast.Lt, ast.LtE),
    (ast.Gt, ast.GtE),
    (ast.Eq, ast.NotEq),
    (ast.Is, ast.IsNot),
    (ast.In, ast.NotIn),
    (ast.Add, ast.Sub),
    (ast.And, ast.Or),
]
_OTHER: dict[type, type] = {a: b for pair in _PAIRS for a, b in (pair, pair[::-1])}

_ONLY_COST = re.compile(
    r"[\w.]*(counters\.(spend\(|work |searches )|\.reserve\(|\.expect_|look_ahead\()"
    r"|prefetch\(|expect_row\(|check_signals\("
)
"""Statements that only count work, reserve memory, fetch into the cache or heed signals."""
_NO_ANSWER = {"look_ahead", "expect_ends", "expect_record", "__repr__"}


@dataclass(frozen=True)
class Mutant:
    """In `module`, such as "_kernel.base.heap", the bytes from `start` to `end` become `new`."""

    name: str
    """It holds no line number, so it outlasts changes elsewhere."""
    module: str
    line: int
    start: int
    end: int
    new: str

    @property
    def path(self) -> Path:
        return _ROOT.joinpath(*self.module.split(".")).with_suffix(".py")

    def patched_source(self) -> str:
        source = self.path.read_bytes()
        return (source[: self.start] + self.new.encode() + source[self.end :]).decode()


def sample(count: int, seed: int) -> list[Mutant]:
    """Ranked by a hash of their names, so that a change to the source displaces few of them."""
    mutants = (mutant for path in _sources() for mutant in mutants_of(path))
    return sorted(mutants, key=lambda m: hashlib.sha256(f"{seed} {m.name}".encode()).digest())[
        :count
    ]


def _sources() -> list[Path]:
    """The kernel's modules that are compiled, and what all structures share."""
    kernel = [path for path in sorted(_ROOT.glob("_kernel/**/*.py")) if path.stem not in _STAND_INS]
    return [*kernel, *sorted(_ROOT.glob("_structure/*.py")), _ROOT / "_numbers.py"]


def mutants_of(path: Path) -> Iterator[Mutant]:
    source, module = path.read_bytes(), ".".join(path.relative_to(_ROOT).with_suffix("").parts)
    starts = [0]
    for line in source.splitlines(keepends=True):
        starts.append(starts[-1] + len(line))
    seen: Counter[str] = Counter()
    for function, body in _bodies(ast.parse(source), ""):
        for node, context, new in _changes(body, body):
            assert node.end_lineno is not None and node.end_col_offset is not None
            name = f"{module.removeprefix('_kernel.')}.{function}: {context}"
            seen[name] += 1
            name += f" ({seen[name]})" if seen[name] > 1 else ""
            start = starts[node.lineno - 1] + node.col_offset
            end = starts[node.end_lineno - 1] + node.end_col_offset
            yield Mutant(name, module, node.lineno, start, end, new)


def _bodies(owner: ast.Module | ast.ClassDef, prefix: str) -> Iterator[tuple[str, ast.stmt]]:
    for node in owner.body:
        if isinstance(node, ast.ClassDef):
            yield from _bodies(node, f"{prefix}{node.name}.")
        elif isinstance(node, ast.FunctionDef) and node.name not in _NO_ANSWER:
            yield from ((prefix + node.name, statement) for statement in node.body)


def _changes(node: ast.AST, parent: ast.AST) -> Iterator[tuple[ast.stmt | ast.expr, str, str]]:
    """Each place, the change in words, and the new text."""
    if isinstance(node, ast.Raise | ast.JoinedStr | ast.arguments):
        return
    if isinstance(node, ast.Expr | ast.AugAssign) and _ONLY_COST.match(ast.unparse(node)):
        return
    if isinstance(node, ast.stmt) and _can_go(node):
        yield node, f"{_short(node)} → pass", "pass"
    if isinstance(node, ast.Constant) and isinstance(node.value, int):
        new = repr(not node.value if isinstance(node.value, bool) else node.value + 1)
        yield node, f"{node.value} → {new} in {_short(parent)}", new
    if isinstance(node, ast.stmt | ast.expr):
        for changed in _other_operators(node):
            new = ast.unparse(changed)
            words = f"{_short(node)} → {_short(changed)}"
            yield node, words, new if isinstance(node, ast.stmt) else f"({new})"
    for field, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST) and field not in ("annotation", "returns"):
                yield from _changes(child, node)


def _can_go(node: ast.stmt) -> bool:
    """A typed declaration stays, since the compiler would miss it."""
    if isinstance(node, ast.Expr):
        return isinstance(node.value, ast.Call) and "super()" not in ast.unparse(node)
    return isinstance(node, ast.Assign | ast.AugAssign | ast.Delete | ast.Break | ast.Continue)


def _other_operators(node: ast.AST) -> Iterator[ast.AST]:
    if isinstance(node, ast.Compare):
        for index, operator in enumerate(node.ops):
            operators = [*node.ops[:index], _OTHER[type(operator)](), *node.ops[index + 1 :]]
            yield ast.Compare(node.left, operators, node.comparators)
    elif isinstance(node, ast.BinOp | ast.BoolOp | ast.AugAssign) and type(node.op) in _OTHER:
        changed = copy.copy(node)
        changed.op = _OTHER[type(node.op)]()
        yield changed


def _short(node: ast.AST) -> str:
    text = ast.unparse(node).partition("\n")[0].replace("self.", "")
    return text if len(text) <= 60 else f"{text[:59]}…"
