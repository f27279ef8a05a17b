"""Every public name has a docstring that names its arguments and gives its cost."""

import doctest
import inspect
import re

import pytest

import dyncycle
from dyncycle import plot, rates

EXPORTS = {
    f"{module.__name__}.{name}": getattr(module, name)
    for module in (dyncycle, rates, plot)
    for name in module.__all__
    if callable(getattr(module, name))
}
CLASSES = {name: value for name, value in EXPORTS.items() if inspect.isclass(value)}
CLASSES["Stats"] = type(dyncycle.MinCycle().stats)
STRUCTURES = {name: cls for name, cls in CLASSES.items() if hasattr(cls, "verify")}
VALUES = {value.__name__: value for value in (dyncycle.Cut, dyncycle.Cycle, dyncycle.Edge)}


def members():
    """Each function, method and property once, under the class that defines it."""
    found = {name: value for name, value in EXPORTS.items() if inspect.isfunction(value)}
    for owner in {base for cls in CLASSES.values() for base in cls.__mro__}:
        for name, member in vars(owner).items():
            function = member.fget if isinstance(member, property) else member
            is_ours = inspect.isfunction(function) and owner.__module__.startswith("dyncycle")
            if is_ours and not name.startswith("_"):
                found[f"{owner.__name__}.{name}"] = function
    return found


def each(named):
    return pytest.mark.parametrize("thing", [pytest.param(named[n], id=n) for n in sorted(named)])


def prose(thing):
    """Its own docstring without the examples, which name arguments and do not explain them."""
    return (thing.__doc__ or "").partition(">>>")[0]


def unmentioned(thing, text):
    names = inspect.signature(thing).parameters.keys() - {"self"}
    return sorted(names - set(re.findall(r"\w+", text)))


def test_inherited_members_and_properties_are_found():
    assert {"Structure.pop", "Stats.work", "NotPlanarError.edges"} <= members().keys()
    assert {"dyncycle.BatchDeletion", "dyncycle.rates.Market"} <= STRUCTURES.keys()


@each(CLASSES | members())
def test_it_has_a_docstring_of_its_own(thing):
    """A dataclass or a named tuple that has none is given its signature."""
    assert prose(thing).strip()
    assert not prose(thing).startswith(f"{thing.__name__}(")


@each(STRUCTURES | members())
def test_it_states_its_cost(thing):
    assert len(re.findall(r"^ *Cost: \S", prose(thing), re.M)) == 1


@each(members() | VALUES | {"Trade": rates.Trade})
def test_it_mentions_every_argument(thing):
    assert unmentioned(thing, prose(thing)) == []


@each(STRUCTURES)
def test_a_structure_has_its_options_its_methods_and_an_example(thing):
    """The options that all share are in the docstring that each constructor inherits."""
    shared = inspect.getdoc(thing.__init__) if hasattr(thing, "edges") else ""
    assert unmentioned(thing, prose(thing) + shared) == []
    method = inspect.signature(thing).parameters.get("method")
    for name in method.annotation.__args__ if method else ():
        assert f'- "{name}"' in prose(thing)
    assert ">>>" in thing.__doc__


@each(VALUES)
def test_the_examples_of_the_values(thing):
    test = doctest.DocTestParser().get_doctest(thing.__doc__, dict(VALUES), thing.__name__, "", 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted > failed == 0
