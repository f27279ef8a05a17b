"""What a run of the prover covers, in the words that the manual uses."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from .cases import Case, label_of
from .target import Setup

HEADER = "| Target | Cases | Ways of building | Set-ups |\n|---|---|---|---|"


@dataclass
class Coverage:
    """Of one target. The numbers by way and by set-up are the most edges of any case."""

    cases: int = 0
    ways: dict[str, int] = field(default_factory=dict)
    setups: dict[str, int] = field(default_factory=dict)
    planned: Counter[tuple[str, str]] = field(default_factory=Counter)
    proved: Counter[tuple[str, str]] = field(default_factory=Counter)
    """Cases of the tiers that run as time allows, by tier and graph."""

    def plan(self, tier: str, case: Case) -> None:
        self.planned[tier, _graph(case)] += 1

    def add(self, tier: str, setup: Setup, case: Case) -> None:
        if tier not in ("quick", "full"):
            self.proved[tier, _graph(case)] += 1
            return
        self.cases += 1
        edges = len(case.shape or ())
        self.setups[setup.label] = max(self.setups.get(setup.label, 0), edges)
        if case.way:
            self.ways[case.way] = max(self.ways.get(case.way, 0), edges)

    def graphs(self, tier: str) -> tuple[list[str], int]:
        """Those whose every case is proved, and how many were planned."""
        planned = [key for key in self.planned if key[0] == tier]
        return [key[1] for key in planned if self.proved[key] == self.planned[key]], len(planned)


def _graph(case: Case) -> str:
    return case.name if case.shape is None else label_of(case.shape)


def table(covered: Mapping[str, Coverage]) -> Iterator[str]:
    yield HEADER
    for name, coverage in covered.items():
        ways, setups = (
            "; ".join(f"{label or 'plain'} ({edges})" for label, edges in sorted(part.items()))
            for part in (coverage.ways, coverage.setups)
        )
        yield f"| `{name}` | {coverage.cases} | {ways} | {setups} |"


def timed_lines(covered: Mapping[str, Coverage]) -> Iterator[str]:
    for tier, words in (("sequels", "two further updates"), ("extra", "four nodes")):
        for name, coverage in covered.items():
            graphs, planned = coverage.graphs(tier)
            if planned:
                yield f"{name}, {words}, {len(graphs)} of {planned} graphs: {', '.join(graphs)}"
