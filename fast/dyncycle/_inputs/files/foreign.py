"""Formats that have no reader here. Each is refused by name, lest it pass for an edge list."""

import re

from .numbers import count, looks_numeric

_BY_NETWORKX = "networkx.write_graphml(networkx.{}(path), new_path)".format
_BY_IGRAPH = "igraph.Graph.{}(path).write_graphml(new_path)".format
_BY_HAND = "a script that writes source,target,weight on each line"
_BY_GEPHI = "Gephi, which exports GraphML"

_MARK = re.compile(r"#(?: \S+)?[ \t]*\n").search
_REMARKS = r"(?:(?:#|//).*\n\s*|/\*(?s:.*?)\*/\s*)*+"
# The name, how a file opens, its suffixes, and what converts it.
_FORMATS = (
    (
        "Graphviz DOT",
        _REMARKS + r"""(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"\n]*"|[\w.]+)?\s*\{(?!')""",
        ".dot .gv",
        _BY_NETWORKX("nx_pydot.read_dot"),
    ),
    ("GEXF", r"(?:<[?!][^>]*>\s*)*+<gexf", ".gexf", _BY_NETWORKX("read_gexf")),
    ("LGL", None, ".lgl", _BY_IGRAPH("Read_Lgl")),
    ("Trivial Graph Format (TGF)", None, ".tgf", "yEd, which saves GraphML"),
    ("LEDA", _REMARKS + r"LEDA\.GRAPH", ".gw .leda", _BY_NETWORKX("read_leda")),
    ("UCINET DL", r"dl[\s,]+(?:n[rcm]?\s*=|n \d+\s+format|format\b)", ".dl", _BY_IGRAPH("Read_DL")),
    ("GDF", r"(?:node|edge)def>", ".gdf", _BY_GEPHI),
    ("Tulip", r"\(tlp\b", ".tlp", _BY_GEPHI),
    ("Netdraw VNA", r"\*(?:node|tie) (?:data|properties)", ".vna", _BY_GEPHI),
    ("SIF", None, ".sif", "Cytoscape, which exports GraphML"),
    (
        "XGMML",
        r"(?:<[?!][^>]*>\s*)*+<graph\s[^>]*xgmml",
        ".xgmml",
        "Cytoscape, which exports GraphML",
    ),
    ("graph6", r">>(?:di)?graph6<<", ".g6", _BY_NETWORKX("read_graph6")),
    ("sparse6", r">>sparse6<<", ".s6", _BY_NETWORKX("read_sparse6")),
    (
        "networkx adjacency list",
        r"#.*\n# GMT ",
        ".adjlist",
        _BY_NETWORKX("read_adjlist") + " or read_multiline_adjlist",
    ),
    ("METIS", None, ".metis", _BY_HAND),
    ("LEMON (LGF)", _REMARKS + r"@(?:nodes|arcs|edges)\s*\n", ".lgf", _BY_HAND),
    ("Mermaid", r"(?:```mermaid|(?:graph|flowchart) (?:TD|TB|BT|LR|RL);?\s)", ".mmd", _BY_HAND),
    ("PlantUML", r"@startuml", ".puml", _BY_HAND),
    ("TSPLIB", r"(?:[A-Z_]+ *:.*\n\s*)+?(?:DIMENSION|EDGE_WEIGHT_TYPE) *:", ".tsp .atsp", _BY_HAND),
    ("SteinLib", r"33D32945|SECTION (?:Graph|Comment)\s*\n", ".stp", _BY_HAND),
    ("PACE", r"(?:c\b.*\n\s*)*+p (?:tw|td|tdp|ds|cep|ocr|tww) \d+ \d+.*\n\d", "", _BY_HAND),
    ("RDF", r"@prefix\s|<\w+://[^>\s]*>\s+<\w+://.*\.\s*\n", ".ttl .nt", _BY_HAND),
    (
        "YAML",
        r"%YAML|(?:---\s*)?(?:(?:nodes|edges|graph):\s*\n\s*(?:- |\w+:)|- \{?\w+: )",
        ".yaml .yml",
        _BY_HAND,
    ),
)


def refusal(head: str, suffix: str) -> str | None:
    """Why the file cannot be read, if its start or its suffix shows one of these formats."""
    shown = None
    if _MARK(head):
        rows = [line.split() for line in head.split("\n", 5000)[:5000] if line.strip()]
        shown = "LGL" if _is_lgl(rows) else "Trivial" if _is_tgf(rows) else None
    for name, opening, suffixes, tool in _FORMATS:
        if (
            name.split()[0] == shown
            or suffix in suffixes.split()
            or (opening and re.match(opening, head, re.IGNORECASE))
        ):
            return (
                f"is in the format {name}, not GraphML, CSV or another that is read here: "
                f"convert it with {tool}"
            )
    return None


def _is_lgl(rows: list[list[str]]) -> bool:
    """`# node`, then a neighbour and perhaps a weight on each line."""
    if rows[0][0] != "#" or any(len(row) > 2 or row == ["#"] for row in rows):
        return False
    tails = {row[1] for row in rows if row[0] == "#"}
    links = [row for row in rows if row[0] != "#"]
    if not links or not all(looks_numeric(row[1]) for row in links if len(row) == 2):
        return False
    heads = {row[0] for row in links}
    if any(set(head) & set(",;|") for head in heads):
        return False
    is_numbered = all(count(tail) is not None for tail in tails)
    has_words = not any(map(looks_numeric, heads))
    if not tails.isdisjoint(heads) or (len(tails) > 1 and (is_numbered or has_words)):
        return True
    # One node with its neighbours differs little from a comment above a list of pairs.
    stems = {name.rstrip("0123456789") for name in tails | heads}
    return any("." in row[-1] for row in links if len(row) == 2) or (has_words and len(stems) == 1)


def _is_tgf(rows: list[list[str]]) -> bool:
    """A line for each node, a lone `#`, and a line for each edge."""
    if ["#"] not in rows or rows[0][0].startswith("#"):
        return False
    at = rows.index(["#"])
    nodes, edges = {row[0] for row in rows[:at]}, rows[at + 1 :]
    is_declared = all(len(row) > 1 and nodes.issuperset(row[:2]) for row in edges)
    return len(nodes) == at and bool(edges) and is_declared
