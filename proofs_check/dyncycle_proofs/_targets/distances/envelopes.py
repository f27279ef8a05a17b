"""The lower envelope of a Monge block. On small graphs, few rows ever compete for its columns."""

from importlib import import_module
from random import Random
from types import SimpleNamespace

from dyncycle import _twins

from ..._expect import expect
from ..._fuzz.checked import CHECKED

_SIZE = 8


def check_envelope(random: Random) -> None:
    """As rows arrive, each column has one owner, a best row. Only the source can be called."""
    kernel = CHECKED if _twins.current() is _twins.COMPILED else _twins.current()
    claim = import_module(f"{kernel.package}.distances.planar_oracle.monge").claim
    slopes, places = (sorted(random.sample(range(30), _SIZE)) for _ in range(2))
    entries = [slope * place for slope in slopes for place in places]
    seats = [SimpleNamespace(low=0, high=0) for _ in slopes]
    table = SimpleNamespace(
        size=_SIZE, reads=0, entries=entries, seats=seats, seated=[0] * 4 * _SIZE
    )
    block = SimpleNamespace(seats=0, top=0, left=0, right=_SIZE, leaves=_SIZE)
    distances = {}
    for row in random.sample(range(_SIZE), _SIZE):
        # These are tangents of a parabola, moved a little, so most rows are best somewhere.
        distances[row] = (30 - slopes[row]) ** 2 // 2 + random.randint(0, 60)
        claim(table, block, row, distances[row])
        for column in range(_SIZE):
            offers = {
                x: distance + entries[x * _SIZE + column] for x, distance in distances.items()
            }
            owned = [offers[x] for x in offers if seats[x].low <= column < seats[x].high]
            expect(owned == [min(offers.values())], "an envelope gives {} of {}", owned, offers)
