"""GraphML. A vertex is named by its id."""

from typing import Any
from xml.etree import ElementTree

from matchoid.formats.text.messages import Note
from matchoid.model.errors import InputError


def parse_graphml(networkx: Any, text: str, note: Note) -> Any:
    if "<!ENTITY" in text:
        raise InputError("it declares XML entities, which are not read; write out what they stand for")
    root = ElementTree.fromstring(text.lstrip())
    if len(graphs := root.findall("{*}graph")) != 1:
        raise InputError(f"it has {len(graphs)} graphs, and a GraphML file is read only if it has one")
    root.attrib.clear()
    for key in root.iterfind("{*}key"):
        key.attrib |= {"attr.type": "string", "attr.name": key.get("attr.name", key.get("id", ""))}  # not rounded
    graphs[0].set("edgedefault", "directed")  # so that the ends of an edge keep their order
    nodes, edges = root.findall(".//{*}node"), root.findall(".//{*}edge")
    for node in nodes:
        node.attrib["yfiles.foldertype"] = "" if node.find("{*}graph") is None else "group"  # the nesting that it reads
        for port in node.findall("{*}port"):
            node.remove(port)
    for edge in edges:
        edge.attrib = {end: edge.get(end, "") for end in ("source", "target")}
    if not all([*(node.get("id") for node in nodes), *(end for edge in edges for end in edge.attrib.values())]):
        raise InputError("a node lacks its id, or an edge its source or its target")
    graph = networkx.parse_graphml(ElementTree.tostring(root, "unicode"), force_multigraph=True)
    if graph.number_of_edges() != len(edges):
        raise InputError(f"NetworkX finds {graph.number_of_edges()} of its {len(edges)} edges; save it as a flat graph")
    for key in root.iterfind("{*}key"):
        if default := key.findtext("{*}default"):
            for kind, owners in (("node", graph.nodes), ("edge", graph.edges)):
                for given in owners.values() if key.get("for", "all") in (kind, "all") else ():
                    given.setdefault(key.attrib["attr.name"], default)
    return graph
