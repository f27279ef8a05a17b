"""GraphML, streamed through expat so that numbers stay as written and lines are known."""

from dataclasses import dataclass, field
from xml.parsers import expat

from . import limits
from .draft import Draft
from .source import Source, composed, quoted

_OF_THE_FORMAT = frozenset(("id", "source", "target", "directed", "sourceport", "targetport"))


def read(source: Source) -> tuple[Draft, str]:
    return _Reader(source).read(), "graphml"


@dataclass
class _Element:
    tag: str
    line: int
    attributes: dict[str, str]
    data: dict[str, str] = field(default_factory=dict)


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.draft = Draft(source)
        self.open: list[_Element] = []
        self.text: list[str] = []
        self.key_names: dict[str, str] = {}
        self.defaults: dict[str, dict[str, str]] = {"edge": {}, "node": {}}
        self.graphs = 0
        self.blank_lines = 0
        self.edge_ids: list[str] = []
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self.text.append
        self.parser.EntityDeclHandler = self._refuse_entity

    def read(self) -> Draft:
        text = self.source.text()
        document = text.lstrip()
        self.blank_lines = text.count("\n", 0, len(text) - len(document))
        try:
            self.parser.Parse(document, True)
        except expat.ExpatError as error:
            cause = f"is not well-formed XML: {expat.ErrorString(error.code)}"
            raise self.source.error(error.lineno + self.blank_lines, cause) from error
        except UnicodeError as error:
            raise self.source.error(None, "holds characters that XML forbids") from error
        if not self.graphs:
            raise self.source.error(None, "is XML, but has no GraphML <graph>")
        self._keys_from_ids()
        return self.draft

    def _line(self) -> int:
        return self.parser.CurrentLineNumber + self.blank_lines

    def _refuse_entity(self, name: str, *_: object) -> None:
        raise self.source.error(
            self._line(), f"declares the XML entity {quoted(name)}; none may be"
        )

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        element = _Element(tag.rpartition(":")[2], self._line(), attributes)
        if len(self.open) >= limits.NESTING:
            raise self.source.too_deep(element.line)
        if not self.open and element.tag != "graphml":
            raise self.source.error(
                element.line, f"is XML with the root {quoted(tag)}, not GraphML"
            )
        if element.tag == "hyperedge":
            raise self.source.error(element.line, "has a hyperedge, which no digraph can hold")
        if element.tag == "graph" and len(self.open) == 1:
            self.graphs += 1
            if self.graphs > 1:
                raise self.source.error(element.line, "starts a second graph; a file may hold one")
            self.draft.directed = self._is_directed(element)
        if element.tag == "Arrows" and attributes.get("source", "none") != "none":
            text = "an arrowhead is drawn at an edge's source, but the drawing sets no direction"
            self.source.note("arrows", element.line, text)
        if self.text and self.open[-1].tag == "EdgeLabel":
            self._label()
        self.open.append(element)
        self.text.clear()

    def _end(self, _: str) -> None:
        if self.open[-1].tag == "EdgeLabel":
            self._label()
        element = self.open.pop()
        attributes = element.attributes
        if element.tag in ("data", "default"):
            key = attributes.get("key", "")
            data, name = self.open[-1].data, self.key_names.get(key, key)
            text = "".join(self.text).strip()
            if data.setdefault(name, text) != text:  # Two keys may share a name.
                data[name] = (
                    f"[{data[name]}, {text}]"[:99] if data[name] and text else data[name] or text
                )
        elif element.tag == "key":
            name = attributes.get("attr.name") or attributes.get("id", "")
            self.key_names[attributes.get("id", "")] = name
            for kind, defaults in self.defaults.items():
                if "" in element.data and attributes.get("for", "all") in (kind, "all"):
                    defaults[name] = element.data[""]
        elif element.tag == "node":
            self._node(element)
        elif element.tag == "edge":
            self._edge(element)
        elif element.tag == "graph" and element.data.get("created_with", "").startswith("OSMnx"):
            self.draft.usual_weight = "length"
            self.draft.lists_both_ways = True
        self.text.clear()

    def _label(self) -> None:
        """yEd keeps what is written on an edge inside its drawing."""
        edge = next((other for other in reversed(self.open) if other.tag == "edge"), None)
        if edge is not None and (text := "".join(self.text).strip()):
            edge.data.setdefault("label", text)

    def _node(self, element: _Element) -> None:
        name = composed(element.attributes.get("id", "").strip())
        if not name:
            raise self.source.error(element.line, "the node has no id")
        self.draft.nodes.append(name)
        data = self.defaults["node"] | element.data
        self.draft.place(name, data.get("x"), data.get("y"))

    def _edge(self, element: _Element) -> None:
        draft, attributes = self.draft, element.attributes
        graph = next((other for other in reversed(self.open) if other.tag == "graph"), None)
        if graph is None:
            raise self.source.error(element.line, "the edge is outside any <graph>")
        stated = attributes.get("directed", "").strip().lower()
        if stated in ("true", "1") if stated else self._is_directed(graph):
            draft.directed = True
        else:
            draft.two_way.append(len(draft.sources))
        values = self.defaults["edge"] | element.data
        for name in attributes:
            if name not in _OF_THE_FORMAT:
                values.setdefault(name, attributes[name].strip())
        ends = (composed(attributes.get(end, "").strip()) for end in ("source", "target"))
        draft.add(element.line, next(ends), next(ends), values)
        self.edge_ids.append(attributes.get("id", ""))

    def _is_directed(self, graph: _Element) -> bool:
        return graph.attributes.get("edgedefault", "").strip().lower() != "undirected"

    def _keys_from_ids(self) -> None:
        """networkx writes a multigraph's keys as ids, which then repeat from pair to pair."""
        draft, ids = self.draft, self.edge_ids
        if all(ids) and len(set(ids)) < len(ids) and "key" not in draft.columns:
            if len(set(zip(draft.sources, draft.targets, ids, strict=True))) == len(ids):
                draft.columns["key"] = ids
