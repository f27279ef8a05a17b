"""Public names whose modules load on first use, which keeps `import dyncycle` quick."""

import importlib

_SUBMODULES = ("plot", "rates")
_HOMES = {"GraphFile": "._files", "read_graph": "._files"}


def load_on_first_use(name: str) -> object:
    if name in _SUBMODULES:
        return importlib.import_module(f".{name}", __package__)
    if name in _HOMES:
        return getattr(importlib.import_module(_HOMES[name], __package__), name)
    raise AttributeError(f"module 'dyncycle' has no attribute {name!r}")
