"""Random graphs, written by other libraries under their options, come back or get a message."""

import json
import os
import random
import warnings

import networkx as nx
import pandas as pd
import pytest
import scipy.io

import dyncycle as dc

ROUNDS = int(os.environ.get("ROUND_TRIPS", 12))
NAMES = [
    [0, 1, 2, 3, 4, 5],
    [10, 7, 300, 41, 5, 62],
    ["ann", "bob", "eve", "Zürich", "joe", "kim"],
    ["New York", "Los Angeles", "Rome", "St. Ives", "Oslo", "Le Mans"],
    [(0, 0), (0, 1), (1, 0), (1, 1), (2, 0), (2, 1)],
]


def random_graph(rng, kinds=(nx.DiGraph, nx.MultiDiGraph), names=NAMES):
    graph, nodes = rng.choice(kinds)(), rng.choice(names)
    name = rng.choice(["weight", "weight", "length", "effort"])
    scale = rng.choice([1, 1, 0.125, 1e-7])
    for _ in range(rng.randint(2, 9)):
        graph.add_edge(*rng.choices(nodes, k=2), **{name: rng.randint(1, 99) * scale})
    return graph, name


def any_graph(rng, names=NAMES):
    return random_graph(rng, (nx.DiGraph, nx.MultiDiGraph, nx.Graph, nx.MultiGraph), names)


def networkx_list(rng, path):
    graph, name = random_graph(rng)
    data = rng.choice([True, [name]])
    nx.write_edgelist(graph, path, data=data, delimiter=rng.choice(" ,;\t"))
    return graph, name


def networkx_document(rng, path):
    graph, name = any_graph(rng)
    rng.choice(
        [
            lambda: nx.write_graphml_xml(graph, path, named_key_ids=rng.random() < 0.5),
            lambda: nx.write_gml(graph, path, stringizer=str),
            lambda: path.write_text(json.dumps(nx.node_link_data(graph, edges="edges"))),
            lambda: path.write_text(json.dumps(nx.adjacency_data(graph))),
            lambda: nx.write_gexf(nx.relabel_nodes(graph, str), path),
            lambda: nx.write_adjlist(graph, path),
            lambda: nx.write_multiline_adjlist(graph, path),
        ]
    )()
    return graph, name


def igraph_file(rng, path):
    igraph = pytest.importorskip("igraph")
    format = rng.choice(["graphml", "gml", "pajek", "ncol", "lgl", "dot", "leda"])
    graph, name = random_graph(rng, names=NAMES[2:3] if format in ("ncol", "lgl") else NAMES[:1])
    graph = nx.convert_node_labels_to_integers(graph)
    theirs = igraph.Graph(len(graph), list(graph.edges()), directed=True)
    theirs.es["weight"] = [weight for *_, weight in graph.edges(data=name)]
    labels = [f"v{node}" for node in graph] if format != "graphml" else [f"n{n}" for n in graph]
    theirs.vs["name"] = labels
    with warnings.catch_warnings(action="ignore"):
        theirs.write(str(path), format=format)
    return nx.relabel_nodes(graph, labels.__getitem__), name


def scipy_file(rng, path):
    graph, name = random_graph(rng, (nx.DiGraph, nx.Graph), NAMES[:1])
    graph = nx.convert_node_labels_to_integers(graph, first_label=1)
    matrix = nx.to_scipy_sparse_array(graph, weight=name)
    symmetry = "general" if graph.is_directed() else "symmetric"
    with path.open("wb") as file:
        scipy.io.mmwrite(file, rng.choice([matrix, matrix.toarray()]), symmetry=symmetry)
    return graph, name


def pandas_file(rng, path):
    graph, name = random_graph(rng)
    frame = pd.DataFrame(list(graph.edges(data=name)), columns=["source", "target", name])
    has_header = rng.random() < 0.8
    if has_header:
        frame = frame[rng.sample(list(frame), 3)]
    index = has_header and rng.random() < 0.5
    if has_header and rng.random() < 0.2:
        frame.to_json(path, orient="records", lines=rng.random() < 0.5, double_precision=15)
    else:
        separator = rng.choice(",;\t| ")
        decimal = rng.choice(".,") if separator == ";" else "."
        options = {"header": has_header, "index": index, "quoting": rng.choice([0, 1, 2])}
        frame.to_csv(path, sep=separator, decimal=decimal, **options)
    return graph, name


def canonical(edges, directed):
    ends = tuple if directed else sorted
    return sorted(
        (*ends(str(end).replace(", ", ",") for end in edge[:2]), f"{float(edge[2]):.9g}")
        for edge in edges
    )


@pytest.mark.parametrize(
    "write", [networkx_list, networkx_document, igraph_file, scipy_file, pandas_file]
)
def test_the_same_graph_comes_back_or_a_message(tmp_path, write):
    """`ROUND_TRIPS=1000` makes it a long run."""
    same = 0
    for seed in range(5 * ROUNDS):
        graph, name = write(random.Random(seed), path := tmp_path / "graph")
        with warnings.catch_warnings(record=True, action="always") as notes:
            try:
                read = dc.read_graph(path)
            except dc.GraphFormatError:
                continue
        written = canonical(graph.edges(data=name), graph.is_directed()), graph.is_directed()
        is_same = (canonical(read.edges, read.directed), read.directed) == written
        assert is_same or notes, (seed, path.read_text(), read.edges)
        same += is_same
    assert same > ROUNDS
