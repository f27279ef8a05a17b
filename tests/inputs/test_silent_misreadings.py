"""Files of which every part must be used, harmless or named."""

import math
import warnings
from decimal import Decimal as D

import networkx as nx
import pytest

import dyncycle as dc

pytestmark = pytest.mark.filterwarnings("error")

YED = (
    '<graphml><key for="edge" id="d"/><graph edgedefault="directed">'
    '<edge source="a" target="b"><data key="d"><y:EdgeLabel>5<y:Model/></y:EdgeLabel></data></edge>'
    '<edge source="b" target="a"><data key="d"><y:EdgeLabel>7</y:EdgeLabel></data></edge>'
    "</graph></graphml>"
)
ZONES = (
    "<NUMBER OF ZONES> 3\n<FIRST THRU NODE> 4\n<END OF METADATA>\n"
    "~ init_node term_node capacity length free_flow_time ;\n"
    "1 2 9 1 1 ;\n2 3 9 1 1 ;\n1 4 9 5 5 ;\n4 3 9 5 5 ;\n3 1 9 1 1 ;\n"
)


def gml(*edges, directed=1):
    listed = " ".join(f"edge [ source {u} target {v} {rest} ]" for u, v, rest in edges)
    return f"graph [ directed {directed} {listed} ]"


@pytest.fixture
def read(saved):
    """The graph, and its notes as one text."""

    def read(content, name="graph", **options):
        with warnings.catch_warnings(record=True, action="always") as caught:
            graph = dc.read_graph(saved(content, name), **options)
        return graph, " ".join(str(note.message).partition(": ")[2] for note in caught)

    return read


@pytest.mark.parametrize(
    ("content", "least", "note"),
    [
        (gml((0, 1, "value 2"), (1, 2, "value 3"), (0, 2, "value 4 directed 0")), 8, "as two"),
        (gml((0, 1, "value 2 directed 1"), (1, 0, "value 3 directed 1"), directed=0), 5, ""),
        ("p edge 3 6\ne 1 2\ne 2 1\ne 2 3\ne 3 2\ne 1 3\ne 3 1\n", 3, "read once"),
        ("p edge 2 1\ne 1 2\ne 2 1\n", math.inf, "read once"),
        ("# Undirected graph: x\n1 2\n2 1\n", math.inf, "read once"),
        (
            "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 2 4\n2 1 4\n",
            math.inf,
            "once",
        ),
        (gml((0, 1, ""), (1, 0, ""), directed=0), 2, "listed in both directions"),
        ('{"options": {"type": "undirected"}, "edges": [[1, 2], [2, 3], [1, 3]]}', 3, ""),
        ("0,1,2\n0,1,50\n1,0,70\n", 72, "may be a header, as pandas"),
        ("0,1,2\na,b,5\nb,a,7\n", 12, "may be a header"),
        ("person,friend\nann,bob\nbob,eve\neve,ann\n", 3, "may be a header"),
        (",0,1,2\n0,0,1,50\n1,1,0,70\n", 120, ""),
        ("from,to,2020\na,b,5\nb,a,7\n", 12, ""),
        (" source target weight\n0 0 1 50\n1 1 0 70\n", 120, ""),
        (gml((0, 1, "weight 2 Weight 50"), (1, 0, "Weight 60 weight 3")), 5, "not from 'Weight'"),
        (gml((0, 1, "generalization 0"), (1, 0, "generalization 0")), 0, "may be no weights"),
        ("from,to,toll\na,b,0\nb,a,1\n", 1, "may be no weights"),
        ("from,to,time\na,b,1600000000\nb,a,1600000001\n", 3200000001, "time stamps"),
        ("from,to,share\na,b,1/2\nb,a,1/3\n", 2, "'1/2' under 'share'"),
        ("from,to,mutual\na,b,1\nb,a,7\n", 8, ""),
        ("from,to,road_type,effort\na,b,9,2\nb,a,9,3\n", 5, ""),
        ("from,to,km\nZürich,Köln,1\nKo\u0308ln,Zu\u0308rich,2\n", 3, ""),
        ('[["\\u00fc", "a", 1], ["a", "u\\u0308", 2]]', 3, ""),
        ("from,to,km\nParis,Rome,1\nrome,Paris,2\n", math.inf, "'rome' and 'Rome' differ only in"),
        ("a,b\u200b,1\nb,a,2\n", math.inf, "look alike"),
        ("Paris,Rome.,1\nRome,Paris,2\n", math.inf, "'Rome' and 'Rome.' look alike"),
        ("01,2,1\n2,1,2\n", math.inf, "'01' and '1' look alike"),
        (
            '{"nodes": [{"name": "x"}, {"name": "x"}, {"name": "y"}], "links": [[0, 2], [2, 1]]}',
            math.inf,
            "share a name",
        ),
        ('{"nodes": [{"id": 1}, {"id": "1"}], "links": [[1, "1"]]}', 1, "read as one"),
        ("from,to,minutes\na,b,1\nb,a,inf\nb,c,2\nc,a,3\n", 6, ""),
        ("b a Infinity\na b 1\nb a 4\n", 5, ""),
        (gml((0, 1, "weight +INF"), (1, 0, "weight 1")), math.inf, ""),
        ("A title\n*Vertices 2\n*Arcs\n1 2 3\n2 1 4\n", 7, "title"),
        ("*Vertices 3\n*Arcslist\n1 -2 3\n2 1\n", 2, ""),
        ("*Vertices 3 1\n*Matrix\n1 2\n", math.inf, ""),
        ("*Vertices 4 2\n*Matrix\n1 2\n3 4\n", 10, ""),
        ("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1.5D+01\n2 1 2.0d0\n", 17, ""),
        ("1 2 1.5D+01\n2 1 2.0D+00\n", 17, ""),
        ("(0, 0) (1, 0) {'weight': 2}\n(1, 0) (0, 0) {'weight': 3}\n", 5, ""),
        ("(0, 0) (1, 0) 2\n(1, 0) (0, 0) 3\n", 5, ""),
        ("(0, 0),(1, 0),2\n(1, 0),(0, 0),3\n", 5, ""),
        ("(0, 0) (1, 0)\n(1, 0) (0, 0)\n", 2, ""),
    ],
)
def test_the_right_graph_or_a_note_on_the_real_cause(read, content, least, note):
    graph, notes = read(content)
    assert dc.MinCycle(graph).weight() == least
    assert note in notes if note else not notes


@pytest.mark.parametrize(
    ("name", "one", "two"),
    [
        ("is_bidirectional", 0, 1),
        ("oneway", "yes", "no"),
        ("One-Way", True, False),
        ("directed", 1, 0),
        ("two_way", "N", "Y"),
        ("direction", "forward", "both"),
        ("Type", "Directed", "Undirected"),
        ("link", "->", "<->"),
    ],
)
def test_a_column_that_states_direction_is_used_and_is_no_weight(read, name, one, two):
    graph, _ = read(f"from,to,{name},effort\na,b,{one},5\nb,c,{two},7\n")
    assert graph.edges == [("a", "b", 5), ("b", "c", 7), ("c", "b", 7)]


def test_directions_that_are_backward_listed_or_unknown(read):
    assert read("u,v,oneway,km\na,b,-1,5\n")[0].edges == [("b", "a", 5)]
    assert read("a <- b 5\n")[0].edges == [("b", "a", 5)]
    graph, notes = read("u,v,oneway,km\na,b,False,5\nb,a,False,5\n")
    assert (len(graph.edges), graph.directed, notes) == (2, True, "")
    assert "'north' under 'direction'" in read("u,v,direction,km\na,b,north,5\n")[1]
    assert "'reverse_cost'" in read("u,v,cost,reverse_cost\na,b,1,5\n", weight="cost")[1]


@pytest.mark.parametrize(
    ("content", "name", "cause"),
    [
        ("digraph { a -> b; b -> a; }\n", "g", "DOT.*convert"),
        ('// x\nstrict graph "G" {\n a -- b\n}\n', "g", "DOT"),
        ("# 0\n1 2\n# 1\n2 3\n# 2\n0 4\n", "g", "LGL.*convert"),
        ("# a\nb\n# b\na\n", "g", "LGL"),
        ("1 One\n2 Two\n#\n1 2\n2 1 back\n", "g", "TGF"),
        ("<gexf><graph/></gexf>", "g", "GEXF"),
        ("LEDA.GRAPH\nstring\nint\n", "g", "LEDA"),
        ("DL n=2\nformat = edgelist1\ndata:\n1 2\n", "g", "UCINET"),
        ("nodedef>name VARCHAR\na\nedgedef>node1,node2\na,a\n", "g", "GDF"),
        ("graph TD\n a --> b\n", "g", "Mermaid"),
        ("p tw 2 1\n1 2\n", "g", "PACE"),
        ("a pp b\n", "g.sif", "SIF"),
        ("#x\n# GMT Mon\n# \n1 2 3\n2 1 3\n", "g", "adjacency list"),
        ("4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "g", "adjacency list|METIS"),
        (YED, "g", "'label' do not look like weights"),
        (gml((0, 1, 'LabelGraphics [ text "5" ]')), "g", "'label'"),
        (gml((0, 1, "weight 2 weight 50")), "g", r"'\[2, 50\]' is not a number"),
        ("from,to,type\na,b,0\n", "g", "'type' do not look like weights"),
        ("a,b,-inf\nb,a,1\n", "g", "not a finite number"),
    ],
)
def test_a_refusal_names_the_real_cause(read, content, name, cause):
    with pytest.raises(dc.GraphFormatError, match=cause):
        read(content, name)


def test_comments_do_not_make_a_list_foreign(read):
    assert len(read("# edges\n1 2\n# more\n2 1\n#\n1 3\n")[0].edges) == 3
    assert len(read("a b\n", "g.dot", format="edgelist")[0].edges) == 1
    assert dc.MinCycle(read(YED, weight="label")[0]).weight() == 12


def test_ignoring_counts_is_advised_only_where_it_is_right(read):
    with pytest.raises(dc.GraphFormatError) as refusal:
        read("p sp 2 2\na 1 2 1\na 2.0 1 1\n")
    assert "ignore_counts" not in str(refusal.value)


def test_dropping_directions_keeps_opposite_edges_of_one_key(tmp_path):
    graph = nx.MultiDiGraph([(0, 1, {"weight": 2}), (1, 0, {"weight": 3}), (1, 2, {"weight": 1})])
    nx.write_graphml(graph, tmp_path / "g")
    assert dc.MinCycle(dc.read_graph(tmp_path / "g", directed=False)).weight() == 5
    assert dc.MinCycle(dc.read_graph(tmp_path / "g"), directed=False).weight() == 5


def test_routes_stay_out_of_zones(read, run):
    for zones, distance in [(True, 10), (False, 2)]:
        graph, _ = read(ZONES, zones=zones)
        assert dc.PairDistances(graph, pairs=[("1", "3")]).distance("1", "3") == distance
        words = "pairs --source 1 --sink 3" + ("" if zones else " --no-zones")
        _, out, err = run(words, ZONES)
        assert (out, "zones" in err.partition("\n")[2]) == (f"1 to 3: {distance}\n", False)
    _, out, err = run("min", ZONES)
    assert out.startswith("weight 3:") and "nodes 1 to 3 are zones" in err
    assert "are zones" in run("cut", ZONES)[2]


def test_an_empty_cell_between_tabs_shifts_no_column(read):
    content = (
        "<END OF METADATA>\n~\tinit_node\tterm_node\tcapacity\tfree_flow_time\tb\t;\n"
        "\t1\t2\t9\t\t4\t;\n\t2\t1\tinf\t3\t4\t;\n"
    )
    assert read(content, weight="capacity")[0].edges == [("1", "2", 9), ("2", "1", math.inf)]
    with pytest.raises(dc.GraphFormatError, match=r"line 3.*'free_flow_time'.*missing"):
        read(content)


def test_real_roads(data):
    anaheim = dc.read_graph(data / "roads/Anaheim_net.tntp")
    assert dc.PairDistances(anaheim, pairs=[("1", "6")]).distance("1", "6") == D("13.168318875")
    assert len(dc.read_graph(data / "roads/munich_net.tntp", weight="capacity").edges) == 1872
    with pytest.raises(dc.GraphFormatError, match=r"line 1418.*missing"):
        dc.read_graph(data / "roads/munich_net.tntp")


@pytest.mark.parametrize(
    "updates",
    [
        "op,source,target,weight\nadd,b,a,inf\n",
        "add b a ∞\n",
        "b,a,Inf\n",
        '{"op": "add", "source": "b", "target": "a", "weight": Infinity}\n',
        '{"op": "update_node", "node": "b", "outgoing": {"a": "inf"}}\n',
    ],
)
def test_an_update_closes_a_road_with_infinity(run, updates):
    status, out, _ = run("min", "a,b,1\nb,a,2\n", updates)
    assert (status, out.endswith(": no cycle\n")) == (0, True)


@pytest.mark.parametrize(
    ("flags", "content"),
    [
        ("", "from,to,capacity\ns,a,inf\na,t,4\n"),
        ("--default-weight inf", "from,to,capacity\ns,a,\na,t,4\n"),
        ("", ",s,a,t\ns,,inf,\na,,,4\nt,,,\n"),
    ],
)
def test_an_infinite_capacity_is_unlimited(run, flags, content):
    assert run(f"flow --source s --sink t {flags}", content)[1].startswith("flow 4,")


@pytest.mark.parametrize(
    "updates",
    [
        "op,source,target,weight\nadd,rome,Paris,2\n",
        "rome Paris 2\n",
        '{"op": "add", "source": "rome", "target": "Paris", "weight": 2}\n',
        '{"op": "update_node", "node": "Paris", "incoming": {"rome": 2}}\n',
    ],
)
def test_case_is_pointed_out_in_updates(run, updates):
    assert "'Rome' and 'rome' differ only in case" in run("min", "Paris,Rome,1\n", updates)[2]


def test_accents_are_one_name_in_updates_and_flags(run):
    out = run("pairs --source u\u0308 --sink a", "ü,a,5\n", "add,u\u0308,a,2\n")[1]
    assert out.endswith("ü to a: 2 (was 5)\n")


@pytest.mark.parametrize("flags", ["--weight 3 --weight 4", "--header --no-header"])
def test_a_flag_cannot_have_two_values(run, capsys, flags):
    with pytest.raises(SystemExit, match="2"):
        run(f"min {flags}", "a,b,1,2\n")
    assert "given twice" in capsys.readouterr().err
    assert run("min --weight 3 --weight 3 --no-header", "a,b,1,2\n")[0] == 0
