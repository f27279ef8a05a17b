import itertools
import math
import sys
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import dyncycle as dc
from dyncycle import plot
from dyncycle._cli import main

pytest.importorskip("matplotlib")


def texts(figure):
    return [text.get_text() for axes in figure.axes for text in axes.texts]


def ring(size):
    return [(node, (node + 1) % size, 10_000 + node) for node in range(size)]


def test_a_cycle_is_drawn_with_its_weights_and_neighbours_only(tmp_path):
    graph = dc.MinCycle([("007", r"$\x$", 1), (r"$\x$", "007", 2), ("007", "NA", 5), ("NA", 9, 5)])
    figure = plot.draw_cycle(graph, graph.cycle(), tmp_path / "cycle.png")
    assert sorted(texts(figure)) == [r"$\x$", "007", "1", "2", "NA"]
    assert figure.axes[0].get_title() == "cycle of weight 3, 2 edges"
    assert (tmp_path / "cycle.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("size", [1, 2, 14, 15, 3000])
def test_a_large_graph_gives_a_small_picture(size):
    edges = ring(size) + [(0, f"x{leaf}", 1) for leaf in range(1000)]
    shown = texts(plot.draw_cycle(edges, dc.minimum_weight_cycle(edges)))
    assert len(shown) < 60
    assert any(text.endswith("more edges") for text in shown) == (size > 14)


@pytest.mark.parametrize("directed", [True, False])
def test_only_a_directed_structure_gets_arrowheads(directed):
    graph = dc.MinCycle(ring(3), directed=directed)
    arrows = plot.draw_cycle(graph, graph.cycle()).axes[0].patches
    assert [arrow.get_arrowstyle().arrow for arrow in arrows] == ["-|>" if directed else "-"] * 3


def test_a_map_is_framed_round_the_cycle():
    graph = nx.grid_2d_graph(40, 40)
    graph.add_edge((20, 20), (21, 21))
    figure = plot.draw_cycle(graph, dc.minimum_weight_cycle(graph), positions={n: n for n in graph})
    left, right = figure.axes[0].get_xlim()
    assert 15 < left < 20 and 21 < right < 26
    assert {"(20, 20)", "(21, 21)"} <= set(texts(figure))


@pytest.mark.parametrize("positions", [None, {"s": (0, 0), "a": (1, 1), "t": (2, 0)}])
def test_a_cut_shows_its_edges(positions):
    edges = [dc.Edge("s", "a", 9), dc.Edge("a", "t", 2), dc.Edge("a", "t", 3, 1)]
    cut = SimpleNamespace(source_side={"s", "a"}, edges=edges[1:], value=5)
    figure = plot.draw_cut(edges, cut, positions=positions)
    assert {"a", "t"} <= set(texts(figure))
    assert {"2 + 3", "3 + 2"} & set(texts(figure))
    empty = SimpleNamespace(source_side={"t"}, edges=[], value=0)
    assert "0 edges" in plot.draw_cut(edges, empty, positions=positions).axes[0].get_title()


def test_a_history_is_a_staircase_with_gaps():
    axes = plot.draw_history([(0, 5), (2, None), (3, -math.inf), (6, 7)]).axes[0]
    drawn = [(x, y) for x, y in axes.lines[0].get_xydata() if not math.isnan(y)]
    assert drawn == [(0, 5), (2, 5), (6, 7), (7, 7)]
    assert [text.get_text() for text in axes.get_legend().texts] == ["none", "−∞"]
    assert plot.draw_history([(0, math.inf)]).axes[0].get_legend().texts[0].get_text() == "∞"


@pytest.mark.parametrize(
    ("names", "options"),
    [
        ("abcdef", {"edge_labels": [f"the trench is dug: {i}" for i in range(6)]}),
        ([f"Station number {i}" for i in range(14)], {}),
        ("abc", {"positions": {"a": (0, 0), "b": (1, 0), "c": (2, 0)}}),
    ],
)
def test_no_text_of_a_cycle_covers_another(names, options):
    g = dc.MinCycle([(u, v, 1) for u, v in zip(names, [*names[1:], names[0]], strict=True)])
    figure = plot.draw_cycle(g, g.cycle(), **options)
    figure.draw_without_rendering()
    boxes = [text.get_window_extent() for text in figure.axes[0].texts]
    assert [box.count_overlaps(boxes) for box in boxes] == [1] * len(boxes)


def test_an_answer_of_another_kind_is_refused():
    g, network = dc.MinCycle([(0, 1, 1), (1, 0, 1)]), dc.MinCut([(0, 1, 1), (1, 0, 1)])
    for draw, answer in (
        (plot.draw_cycle, g),
        (plot.draw_cycle, network.cut()),
        (plot.draw_cut, g.cycle()),
    ):
        with pytest.raises(dc.InputTypeError, match="expected a"):
            draw(g, answer)
    with pytest.raises(dc.InputTypeError, match="pairs, not 3"):
        plot.draw_history([3, 4])


@pytest.mark.parametrize(
    ("words", "shown"),
    [
        (["min"], "cycle of weight 2.6"),
        (["negative"], "no negative"),
        (["negative", "--rates"], "20%"),
    ],
)
def test_the_flag_draws_the_last_answer_and_the_history(saved, tmp_path, words, shown):
    files = [saved("a,b,2\n"), "--updates", saved("add,b,a,0.6\n", "log")]
    assert main([*words, *map(str, files), "--plot", str(tmp_path / "out.svg")]) == 0
    picture = (tmp_path / "out.svg").read_text()
    assert shown in picture and "updates applied" in picture


def test_without_matplotlib_the_flag_names_the_extra(saved, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    assert main(["min", str(saved("a,b,2\n")), "--plot", "out.png"]) == 2
    assert "dyncycle[plot]" in capsys.readouterr().err


@pytest.mark.parametrize(("tails", "heads"), [(2, 2), (1, 14), (14, 1), (3, 3), (2, 7), (3, 4)])
def test_the_labels_of_a_cut_keep_clear_of_each_other(tails, heads):
    pairs = itertools.product(range(tails), range(100, 100 + heads))
    edges = [dc.Edge(u, v, 1000 + index) for index, (u, v) in enumerate(pairs)]
    cut = SimpleNamespace(source_side=set(range(tails)), edges=edges, value=1)
    figure = plot.draw_cut(edges, cut)
    figure.draw_without_rendering()
    rooms = [text.get_window_extent() for text in figure.axes[0].texts]
    assert {str(edge.weight) for edge in edges} <= set(texts(figure))
    assert not any(one.overlaps(other) for one, other in itertools.combinations(rooms, 2))


@pytest.mark.parametrize("convert", [list, np.array])
def test_positions_may_be_listed_as_the_structures_take_them(convert):
    positions = convert([(50, 0), (60, 0), (55, 9)])
    network = dc.PlanarMinCut(ring(3), positions=positions)
    for figure in (
        plot.draw_cut(network, network.cut(), positions=positions),
        plot.draw_cycle(network, dc.minimum_weight_cycle(ring(3)), positions=positions),
    ):
        left, right = figure.axes[0].get_xlim()
        assert 30 < left < 55 < right < 80


def test_a_frame_or_a_matrix_gives_the_neighbours():
    edges = [(0, 1, 5), (1, 0, 6), (1, 2, 7)]
    frame = pd.DataFrame(edges, columns=["to", "from", "km"])
    matrix = sparse.coo_array(([5, 6, 7], ([0, 1, 1], [1, 0, 2])), shape=(3, 3))
    for graph in (frame, matrix, np.array(edges)):
        assert "2" in texts(plot.draw_cycle(graph, dc.minimum_weight_cycle(edges)))


@pytest.mark.parametrize("draw", [plot.draw_cycle, plot.draw_cut])
def test_a_list_of_nodes_is_no_answer(draw):
    with pytest.raises(dc.InputTypeError, match="not list"):
        draw(ring(3), [0, 1, 2])
