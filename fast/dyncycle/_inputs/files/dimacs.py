"""DIMACS shortest-path, maximum-flow and undirected (`p edge`) files."""

from . import cells, matrix, names
from .draft import Draft
from .source import Source, quoted


def read(source: Source) -> tuple[Draft, str]:
    return _Reader(source).read(), "dimacs"


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.draft = Draft(source)
        self.problem: tuple[int, str, int, int] | None = None
        self.values: list[list[str]] = []
        """The columns after the two ends."""

    def read(self) -> Draft:
        for first, lines in self.source.blocks():
            # The preamble goes line by line, and then each run of arcs in one split.
            start = next((i for i, line in enumerate(lines) if line[:2] == "a "), len(lines))
            for number, line in enumerate(lines[: start + 1], first):
                self._line(number, line)
            first, lines = first + start + 1, lines[start + 1 :]
            if lines and not self._arcs(first, lines):
                for number, line in enumerate(lines, first):
                    self._line(number, line)
        return self._finish()

    def _arcs(self, first: int, lines: list[str]) -> bool:
        columns = cells.uniform_columns(lines, cells.SPACES, 3 + len(self.values))
        if columns is None or columns[0].count("a") != len(lines):
            return False
        draft = self.draft
        draft.lines.extend(range(first, first + len(lines)))
        for column, more in zip(
            [draft.sources, draft.targets, *self.values], columns[1:], strict=True
        ):
            column.extend(more)
        return True

    def _line(self, number: int, line: str) -> None:
        kind, *fields = line.split() or ["c"]
        kind = kind.lower()
        draft = self.draft
        if kind in ("a", "e") and len(fields) >= 2:
            if not draft.sources:
                self.values = [[] for _ in fields[2:]]
            if len(fields) - 2 > len(self.values):
                raise self.source.error(number, "has more numbers than the first arc has")
            if kind == "e":
                draft.two_way.append(len(draft.sources))
            draft.add(number, fields[0], fields[1], {})
            for index, column in enumerate(self.values, 2):
                column.append(fields[index] if index < len(fields) else "")
        elif kind == "p" and len(fields) >= 2:
            if self.problem is not None:
                raise self.source.error(number, "is a second problem line")
            nodes, arcs = (draft.declared_count(number, text) for text in fields[-2:])
            self.problem = number, fields[0].lower(), nodes, arcs
        elif kind == "n" and fields:
            role = {"s": "source", "t": "sink"}.get(fields[-1].lower())
            if role is not None and len(fields) == 2:
                if getattr(draft, role) not in (None, fields[0]):
                    raise self.source.error(number, f"names a second {role}")
                setattr(draft, role, fields[0])
            elif self._is_for_flow():
                text = "gives a node's supply or role, which no flow here keeps to"
                self.source.note("supply", number, text)
        elif not kind.startswith(("c", "#", "%")):
            raise self.source.error(
                number, f"expected a DIMACS line such as 'a 1 2 7', not {quoted(line.strip())}"
            )

    def _is_for_flow(self) -> bool:
        return "capacity" in (*self.source.options.prefer, self.source.options.weight)

    def _names_a_circuit(self, kind: str) -> bool:
        """A `.d` file has the circuit's name where others have the kind of problem."""
        if self.draft.two_way or kind in ("max", "min") or "" in self.values[1]:
            return False
        return kind != "sp" or self.source.path.endswith(".d")

    def _finish(self) -> Draft:
        draft = self.draft
        kind = self.problem[1] if self.problem else "sp"
        known = {"max": ["capacity"], "min": ["lower", "capacity", "cost"]}.get(kind, ["weight"])
        is_circuit = len(self.values) == 2 and self._names_a_circuit(kind)
        if is_circuit:
            known, draft.usual_time = ["weight", "transit"], "transit"
        draft.header = [
            "source",
            "target",
            *known,
            *names.numbered(2 + len(self.values))[2 + len(known) :],
        ]
        draft.columns.update(zip(draft.header[2:], self.values, strict=False))
        draft.usual_weight = known[0 if is_circuit else -1]
        if draft.sources and len(self.values) < len(known) and not draft.two_way:
            draft.columns[known[-1]] = {}
        del draft.header[2 + len(draft.columns) :]
        listed = len(draft.sources)
        if len(draft.two_way) == listed > 0:
            draft.directed = False
            draft.merge_mirrors()
        if "lower" in draft.columns and self._is_for_flow():
            if not all(map(matrix.is_zero, self.values[0])):
                self.source.note("lower", None, "gives lower bounds, which no flow here keeps to")
        if self.problem is not None:
            line, _, nodes, arcs = self.problem
            if arcs != len(draft.sources):
                draft.check_count(line, arcs, listed)
            draft.number_nodes(line, nodes)
        return draft
