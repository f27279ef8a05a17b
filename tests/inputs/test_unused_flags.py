"""A flag that a command's mode or its file leaves unused is named in a note."""

import re
from itertools import permutations

import pytest

from dyncycle._cli import main

FILES = {
    "RING": "from,to,weight\n0,1,1\n1,0,1\n",
    "K5": "from,to,capacity\n" + "".join(f"{u},{v},1\n" for u, v in permutations(range(5), 2)),
    "DIMACS": "p sp 2 2\na 1 2 1\na 2 1 1\n",
    "QUOTES": "base,quote,price\nEUR,USD,1.1\n",
}
ENDS = "--source 0 --sink 1"


@pytest.mark.parametrize(
    ("words", "unused"),
    [
        (f"flow K5 {ENDS} --oracle search", "--oracle"),
        (f"flow K5 {ENDS} --source 2 --oracle search", "--oracle"),
        ("cut RING --oracle planar", "--oracle"),
        ("cut RING --method ladder --epsilon 1 --oracle search", ""),
        ("min RING --seed 0 --cycle-range 1 9", "--cycle-range --seed"),
        ("min RING --seed 0 --cycle-range 1 9 --method batch", "--cycle-range"),
        ("min RING --seed 0 --cycle-range 1 9 --method ladder --epsilon 1", "--seed"),
        (f"pairs RING {ENDS} --seed 1 --memory-limit inf", "--seed --memory-limit"),
        (f"pairs RING {ENDS} --failure-probability 0.1", "--failure-probability"),
        (f"pairs RING {ENDS} --seed 1 --method unweighted", ""),
        (f"pairs RING {ENDS} --zones", "--zones"),
        ("min --updates RING --format gml --zeros edge", "--format --zeros"),
        ("min --updates RING --no-zones --ignore-counts", "--no-zones --ignore-counts"),
        ("min --updates RING --unweighted --default-weight 2", "--default-weight"),
        ("min --updates RING --header --delimiter ,", ""),
        ("min DIMACS --header --delimiter ,", "--header --delimiter"),
        ("arbitrage QUOTES --zones --columns x,y", "--zones --columns"),
        ("arbitrage QUOTES --columns quote,base", ""),
        ("arbitrage --updates QUOTES --format gml", "--format"),
    ],
)
def test_an_unused_flag_is_named(saved, capsys, words, unused):
    words = [str(saved(FILES[word], word)) if word in FILES else word for word in words.split()]
    assert main(words) == 0
    said = capsys.readouterr().err
    assert re.findall(r"(--[a-z-]+) (?:is not used|has no effect)", said) == unused.split()
