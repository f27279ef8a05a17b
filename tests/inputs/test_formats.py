"""The formats with a grammar of their own, the limits, and a fuzzer for all the readers."""

import gzip
import json
import os
import random
import warnings
from decimal import Decimal as D

import networkx as nx
import pytest

import dyncycle as dc
from dyncycle import GraphFormatError, read_graph
from dyncycle._inputs.files.node_tables import read_pairs, read_positions
from dyncycle._inputs.files.updates import read_updates

TRIANGLE = [("1", "2", D("0.10000000000000000001")), ("2", "3", -2), ("3", "1", 3)]
W = TRIANGLE[0][2]

SAMPLES = {
    "edgelist": f'from,to,cost\n1,2,{W}\n"2",3,-2\n3,1,3\n',
    "matrix": f",1,2,3\n1,,{W},\n2,,,-2\n3,3,,\n",
    "networkx": f"1 2 {{'weight': {W}}}\n2 3 {{'tags': ['a}}', (1, 2)], 'weight': np.int64(-2)}}\n"
    "3 1 {\"weight\": Decimal('3'), 'cost': 9}\n",
    "dimacs": f"c a triangle\np sp 3 3\na 1 2 {W}\nc between\na 2 3 -2\n\nA 3 1 3\n",
    "tntp": "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 3\n<END OF METADATA>\n\n"
    "~\tInit node\tTerm node\tCapacity\tLength\tFree Flow Time (min)\t;\n"
    f"\t1\t2\t9\t8\t{W}\t;\n~ a comment\n2 3 9 8 -2;\n3 1 9 8 3 ;\n",
    "mtx": f"%%MatrixMarket matrix coordinate real general\n% c\n3 3 3\n1 2 {W}\n2 3 -2\n3 1 3\n",
    "graphml": '<?xml version="1.0"?>\n<graphml><key id="k" for="edge" attr.name="cost">'
    '<default>3</default></key>\n<graph edgedefault="directed"><node id="1"/>\n'
    f'<edge source="1" target="2"><data key="k"> {W} </data></edge>\n'
    '<edge source="2" target="3"><data key="k">-2</data></edge>\n'
    '<edge source="3" target="1"/></graph></graphml>',
    "gml": 'Creator "x"\ngraph [ directed 1 # a comment\n'
    'node [ id 7 label "1" graphics [ x 1 y 2 ] ] node [ id 8 label "2" ] node [ id 9 label "3" ]\n'
    f"edge [ source 7 target 8 value {W} ] edge [ source 8 target 9 value -2 ]\n"
    "edge [ source 9 target 7 value 3 ] ]",
    "pajek": f'*Vertices 3\n1 "1" 0.5 0.5\n*Arcs\n1 2 {W} c Blue\n2 3 -2\n3 1 3\n',
    "json": f'{{"directed": true, "nodes": [{{"id": 1}}], "links": [{{"source": 1, "target": "2", '
    f'"weight": {W}}},\n{{"source": 2, "target": 3, "weight": -2}}, [3, 1, 3]]}}',
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("format", SAMPLES)
def test_every_format_is_known_by_content_and_gives_the_same_names_and_digits(saved, format):
    text = SAMPLES[format]
    windows = gzip.compress(("\n" + text).replace("\n", "\r\n").encode("utf-16"))
    for content, given in ((text, None), (text, format), (windows, None)):
        graph = read_graph(saved(content, "misleading.txt"), format=given)
        assert (graph.format, graph.edges, graph.directed) == (format, TRIANGLE, True)
        assert sorted(graph.nodes) == ["1", "2", "3"]


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize(
    "write",
    [
        nx.write_graphml,
        nx.write_gml,
        nx.write_pajek,
        lambda graph, path: path.write_text(json.dumps(nx.node_link_data(graph, edges="links"))),
    ],
)
def test_what_networkx_writes_comes_back(tmp_path, kind, write):
    graph = kind()
    graph.add_node("alone")
    graph.add_weighted_edges_from(
        [("Zü & rich", "007", 0.1), ("007", "NA", 1e-7), ("NA", "NA", 2.0), ("007", "NA", 5.0)]
    )
    write(graph, tmp_path / "graph")
    read = read_graph(tmp_path / "graph")
    assert (set(read.nodes), read.directed) == (set(graph), graph.is_directed())
    assert sorted((*edge[:2], float(edge[2])) for edge in read) == sorted(
        graph.edges(data="weight")
    )


@pytest.mark.parametrize("symmetry", ["general", "symmetric", "skew-symmetric"])
@pytest.mark.parametrize("dense", [False, True])
def test_matrix_market_agrees_with_scipy(tmp_path, symmetry, dense):
    io, sparse = pytest.importorskip("scipy.io"), pytest.importorskip("scipy.sparse")
    lower = sparse.coo_array([[0, 0, 0], [2, 0, 0], [0, -5, 0]])
    matrix = {"general": lower, "symmetric": lower + lower.T}.get(symmetry, lower - lower.T).tocoo()
    io.mmwrite(tmp_path / "m.mtx", matrix.toarray() if dense else matrix, symmetry=symmetry)
    graph = read_graph(tmp_path / "m.mtx", directed=True, zeros="absent")
    entries = zip(matrix.row, matrix.col, matrix.data, strict=True)
    assert sorted(graph) == sorted((str(i + 1), str(j + 1), value) for i, j, value in entries)
    assert read_graph(tmp_path / "m.mtx", zeros="absent").directed == (symmetry != "symmetric")


@pytest.mark.parametrize(
    ("content", "edges", "directed"),
    [
        ("a 0 1 5\na 1 0 6\n", [("0", "1", 5), ("1", "0", 6)], True),
        ("p s27.p 2 1\na 1 2 944 29\n", [("1", "2", 944)], True),
        ("p min 2 1\nn 1 4\na 1 2 0 9 7\n", [("1", "2", 7)], True),
        ("p edge 2 1\ne 1 2\n", [("1", "2", 1)], False),
        ('*Vertices 2\n1 "a b"\n2 c\n*Matrix\n0 4\n0 0\n', [("a b", "c", 4)], True),
        ("*vertices 3\n*edgeslist\n1 2 3\n", [("1", "2", 1), ("1", "3", 1)], False),
        ("*Vertices 2\n*Arcs\n*Edges\n1 2 5\n2 2\n", [("1", "2", 5), ("2", "2", 1)], False),
        (
            '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0}]}',
            [("b", "a", 1)],
            True,
        ),
        ('{"directed":false,"edges":[{"source":[0,1],"target":"x"}]}', [("(0, 1)", "x", 1)], False),
        (
            '{"from":"a","to":"b","cost":2}\n{"to":"a","from":"b","cost":3}\n',
            [("a", "b", 2), ("b", "a", 3)],
            True,
        ),
        ("graph [ node [ id 1 ] edge [ source 1 target 1 ] ]", [("1", "1", 1)], False),
        ("a,b,{'weight': 2, 'x': 1}\n", [("a", "b", 2)], True),
        ("Source,Target,Type,Id,Weight\n1,2,Undirected,0,3\n", [("1", "2", 3)], False),
        ("% sym unweighted\n1 2\n", [("1", "2", 1)], False),
        ("a b {}\n", [("a", "b", 1)], True),
    ],
)
def test_dialects(saved, content, edges, directed):
    graph = read_graph(saved(content))
    assert (graph.edges, graph.directed) == (edges, directed)


def test_a_mixed_graph_is_directed_and_says_so(saved):
    with pytest.warns(UserWarning, match="each undirected edge is read as two"):
        graph = read_graph(saved("*Vertices 3\n*Arcs\n1 2 5\n*Edges\n2 3 6\n"))
    assert graph.edges == [("1", "2", 5), ("2", "3", 6), ("3", "2", 6)]


def test_a_flow_file_keeps_its_terminals_and_isolated_nodes(saved):
    graph = read_graph(saved("p max 3 1\nn 1 s\nn 3 t\na 1 2 4\n"))
    assert (graph.source, graph.sink, graph.nodes) == ("1", "3", ["1", "2", "3"])


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        ("p sp 2 2\na 1 2 1\n", 1, "promises 2 edges, but the file has 1; ignore_counts="),
        ("p sp 2 1\na 1 3 1\n", 2, "'3' is not among the declared 1 to 2"),
        ("p sp 2 1\na 1 2\n", 2, "weight is missing"),
        ("p sp 2 2\na 1 2 1\na 1\n", 3, "expected a DIMACS line"),
        ("p sp 2 2\na 1 2 1\nz 1 2 1\n", 3, "expected a DIMACS line"),
        ("<NUMBER OF LINKS> 2\n1 2 1 1 1;\n", 1, "promises 2"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1\n", 2, "promises 2"),
        ("%%MatrixMarket matrix coordinate real general\n2 3 0\n", 2, "square"),
        ("%%MatrixMarket matrix coordinate complex general\n", 1, "'complex'"),
        ("<graphml>\n<graph>\n</graphml>", 3, "not well-formed"),
        ("<?xml version='1.0'?><gexf/>", 1, "not GraphML"),
        ("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", 2, "'2' is not declared"),
        ("graph [\nnode [ id 1", 2, "ends in the middle"),
        ('{"edges":\n[}', 2, "not valid JSON"),
        ('{"edges": [{"source": 1, "target": 2, "weight": NaN}]}', None, "edge 1.*not a finite"),
        ('{"edges": [{"source": 1, "target": 2, "weight": true}]}', None, "not a number"),
        ("a b {'weight': __import__('os').getpid()}\n", 1, "not a number"),
        ("a b {'weight': 1+1}\n", 1, "not a number"),
    ],
)
def test_a_refusal_gives_the_line_and_the_cause(saved, content, line, cause):
    with pytest.raises(GraphFormatError, match=cause) as refusal:
        read_graph(saved(content))
    assert refusal.value.line == line


PAST_A_LIMIT = {
    "exponent": lambda: "a,b,1e999999999",
    "small exponent": lambda: "a,b,1e-1001",
    "json exponent": lambda: "[[1, 2, 1e999999999]]",
    "digits": lambda: "a,b," + "9" * 1001,
    "line": lambda: "a,b,1\n" + "x" * 4_000_001,
    "columns": lambda: "a,b" + ",1" * 1000,
    "dimacs nodes": lambda: "p sp 99999999999 1\na 1 2 1",
    "counted nodes": lambda: "99999999999\n1\n1 2 1",
    "pajek nodes": lambda: "*Vertices 99999999999",
    "mtx nodes": lambda: "%%MatrixMarket matrix coordinate real general\n9999999 9999999 0",
    "gml nesting": lambda: "graph [" + " a [" * 1000,
    "xml nesting": lambda: "<graphml>" + "<a>" * 1000,
    "json nesting": lambda: "[" * 100_000,
    "dictionary nesting": lambda: "a b {'x': " + "[" * 1000 + "}",
    "entities": lambda: '<!DOCTYPE g [<!ENTITY a "aa">]><graphml>&a;</graphml>',
    "expansion": lambda: gzip.compress(b'{"edges": [') + gzip.compress(b" " * 2**20) * 40,
}


@pytest.mark.parametrize("content", PAST_A_LIMIT.values(), ids=PAST_A_LIMIT)
def test_limits(saved, content):
    with pytest.raises(GraphFormatError, match=r"limit|entity|nested deeper"):
        read_graph(saved(content()))


def test_numbers_at_the_limits_are_read(saved):
    graph = read_graph(saved(f"a,b,1e-1000\nb,a,{'9' * 1000}"))
    assert [edge[2] for edge in graph] == [D("1e-1000"), 10**1000 - 1]


PIECES = [
    *(bytes([byte]) for byte in b"\n\r\t ,;|\"'#%*[]{}<>:-.09e\0\xff\\&~"),
    *b"nan 1e999999999 99999999999 null true [] {} 1,234 op key sep= &#0; \\ud800".split(),
    *(text.encode() for text in ("−", "²", "\ufeff", "\xa0", "\x1c", '""', "\n\n")),
]
SEEDS = [
    *SAMPLES.values(),
    "3\n2\n0 1 1,5\n1 2 2\n",
    "*Vertices 2\n*Matrix\n0 4\n1 0\n",
    "*Vertices 2\n*Arcslist\n1 2\n*Edges :1\n1: 1 2\n",
    "%%MatrixMarket matrix array real skew-symmetric\n2 2\n5\n",
    "p max 2 1\nn 1 s\nn 2 t\na 1 2 3 4\n",
    "op,source,target,weight,key\nadd,a,b,1,0\nremove,a,b,,0\nremove_node,a\n",
    '{"op":"update_node","node":"a","outgoing":{"b":1}}\n{"op":"add","u":1,"v":2,"w":3}\n',
    '{"op": "add", "source": "a", "target": 7, "weight": 1.5}\n',
    "add a b 1\nremove a b\n",
    "p aux sp co 1\nv 1 2 3\n",
    '{"a": [1, 2], "b": {"x": 1, "y": 2}}',
    "Node\tX\tY\t;\n1\t2\t3\t;\n",
]


def mutated(rng):
    content = bytearray(rng.choice(SEEDS).encode())
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(content) + 1)
        end = start + rng.choice([0, 0, 1, 1, 2, 5, 20, 1000])
        other = rng.randrange(len(content) + 1)
        content[start:end] = rng.choice([b"", rng.choice(PIECES), content[other : other + 12]])
    return bytes(content)


def test_a_damaged_file_is_read_or_refused_and_never_crashes(saved):
    """`FUZZ_FILES=200000` makes it a long run."""
    total = int(os.environ.get("FUZZ_FILES", 1000))
    rng = random.Random(total)
    graphs = 0
    for _ in range(total):
        path = saved(content := mutated(rng))
        format = rng.choice([None, None, None, rng.choice(list(SAMPLES))])
        for reader in (read_graph, read_updates, read_pairs, read_positions):
            try:
                with warnings.catch_warnings(action="ignore"):
                    found = list(
                        reader(path, format=format) if reader is read_graph else reader(path)
                    )
            except GraphFormatError:
                continue
            except Exception as error:
                error.add_note(f"{reader.__name__} on {content!r} as {format}")
                raise
            if reader is read_graph:
                graphs += 1
                for source, target, weight, *_ in found:
                    assert source and target and D(weight).is_finite(), content
    assert total / 20 < graphs < total


@pytest.mark.filterwarnings("ignore:.*third is read")
@pytest.mark.parametrize(
    ("name", "least"),
    [
        ("roads/rome99.gr", "2"),
        ("roads/bremen_dist.gr", "0"),
        ("roads/Sydney_net.tntp", "0.02"),
        ("roads/SiouxFalls_net.tntp", "4"),
        ("roads/vienna_map_data.graphml", "1.54"),
        ("circuits/s27.d", "7783"),
        ("circuits/s1423.d", "1343"),
        ("circuits/s9234.d", "5791"),
        ("circuits/bigkey.d", "953"),
        ("circuits/s38417.d", "6649"),
        ("streams/soc-sign-bitcoinotc.csv.gz", "-inf"),
        ("formats/celegansneural.gml", "2"),
        ("formats/congress.edgelist", "0.0018265521463333599"),
        ("formats/hartford_drug.edgelist", "2"),
        ("formats/abilene.json", "3229.17"),
        ("formats/tinyEWDn.txt", "0.03"),
        ("formats/tinyEWDnc.txt", "-inf"),
        ("formats/links.net", "-inf"),
    ],
)
def test_real_files_give_the_known_answers(data, name, least):
    assert dc.MinCycle(read_graph(data / name)).weight() == D(least)


@pytest.mark.parametrize("name", ["west0067.mtx", "skew_int32.mtx"])
def test_real_matrices_agree_with_scipy(data, name):
    matrix = pytest.importorskip("scipy.io").mmread(data / "formats" / name)
    graph = read_graph(data / "formats" / name)
    entries = zip(matrix.row + 1, matrix.col + 1, matrix.data, strict=True)
    assert sorted((int(u), int(v), float(w)) for u, v, w in graph) == sorted(entries)


def test_real_graphml_with_missing_weights_needs_a_default(data):
    with pytest.raises(GraphFormatError, match="default_weight="):
        read_graph(data / "formats/test.graphml")
    graph = read_graph(data / "formats/test.graphml", default_weight=1)
    assert dc.MinCycle(graph).weight() == D("4.1")
