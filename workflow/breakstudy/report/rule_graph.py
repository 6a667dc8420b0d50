"""The workflow's rules as an SVG picture, laid out in layers from the data down to the report."""

from collections.abc import Sequence
from graphlib import TopologicalSorter
from html import escape
from itertools import pairwise
from statistics import fmean

Edge = tuple[str, str]
Node = tuple[str, ...]
"""A rule `(name,)`, or the place `(source, target, layer)` where a long edge crosses a layer."""

CHARACTER, PADDING, GAP, HEIGHT, PITCH, NARROWEST = 6.1, 14, 12, 20, 42, 520


def _descendants(edges: Sequence[Edge], start: str) -> set[str]:
    found: set[str] = set()
    waiting = [start]
    while waiting:
        rule = waiting.pop()
        fresh = {target for source, target in edges if source == rule} - found
        found |= fresh
        waiting += fresh
    return found


def essential(edges: Sequence[Edge]) -> list[Edge]:
    """Drop the edges that a longer path implies, and any that would close a loop."""
    kept: list[Edge] = []
    for source, target in dict.fromkeys(edges):
        if source != target and source not in _descendants(kept, target):
            kept.append((source, target))
    return [edge for edge in kept if edge[1] not in _descendants([e for e in kept if e != edge], edge[0])]


def _depths(edges: Sequence[Edge]) -> dict[str, int]:
    parents: dict[str, list[str]] = {}
    for source, target in edges:
        parents.setdefault(target, []).append(source)
    depth: dict[str, int] = {}
    for rule in TopologicalSorter(parents).static_order():
        depth[rule] = max((depth[parent] + 1 for parent in parents.get(rule, [])), default=0)
    return depth


def _width(node: Node) -> float:
    return len(node[0]) * CHARACTER + PADDING if len(node) == 1 else 0


def _centres(layers: list[list[Node]], paths: list[list[Node]]) -> dict[Node, float]:
    """Order each layer by where its parents are, and spread it about zero."""
    links = [link for path in paths for link in pairwise(path)]
    centre: dict[Node, float] = {}
    for layer in layers:
        wanted = {node: fmean([centre[a] for a, b in links if b == node] or [0]) for node in layer}
        edge = -float("inf")
        for node in sorted(layer, key=wanted.__getitem__):
            centre[node] = max(wanted[node], edge + GAP + _width(node) / 2)
            edge = centre[node] + _width(node) / 2
        shift = fmean(centre[node] - wanted[node] for node in layer)
        centre |= {node: centre[node] - shift for node in layer}
    return centre


def svg(all_edges: Sequence[Edge]) -> str:
    edges = essential(all_edges)
    depth = _depths(edges)
    layer_of: dict[Node, int] = {(rule,): n for rule, n in depth.items()}
    paths: list[list[Node]] = []
    for source, target in edges:
        crossings: dict[Node, int] = {
            (source, target, str(n)): n for n in range(depth[source] + 1, depth[target])
        }
        layer_of |= crossings
        paths.append([(source,), *crossings, (target,)])
    count = max(depth.values(), default=0) + 1
    x = _centres([[node for node in layer_of if layer_of[node] == n] for n in range(count)], paths)
    left, right = min(x[n] - _width(n) / 2 for n in x), max(x[n] + _width(n) / 2 for n in x)
    width, height = max(right - left + 4, NARROWEST), (count - 1) * PITCH + HEIGHT + 4
    x = {node: at + (width - left - right) / 2 for node, at in x.items()}
    top = {node: 2 + n * PITCH for node, n in layer_of.items()}
    shapes = [_arrow([(x[node], top[node]) for node in path]) for path in paths]
    shapes += [_box(node, x[node], top[node]) for node in x if len(node) == 1]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height}" width="{width:.0f}" '
        f'height="{height}" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="10" '
        'text-anchor="middle">\n' + "\n".join(shapes) + "\n</svg>\n"
    )


def _arrow(points: list[tuple[float, int]]) -> str:
    route = f"M{points[0][0]:.1f} {points[0][1] + HEIGHT}"
    for (x0, y0), (x1, y1) in pairwise(points):
        middle = (y0 + HEIGHT + y1 - 4) / 2
        route += f" V{y0 + HEIGHT} C{x0:.1f} {middle} {x1:.1f} {middle} {x1:.1f} {y1 - 4}"
    x, y = points[-1]
    return (
        f'<path d="{route}" fill="none" stroke="#6b7480" stroke-width="0.8"/>'
        f'<path d="M{x:.1f} {y} l-2.5 -5 h5 z" fill="#6b7480"/>'
    )


def _box(node: Node, x: float, y: int) -> str:
    width = _width(node)
    return (
        f'<rect x="{x - width / 2:.1f}" y="{y}" width="{width:.1f}" height="{HEIGHT}" rx="3" fill="#f3f5f7" '
        f'stroke="#27384a" stroke-width="0.7"/><text x="{x:.1f}" y="{y + 13.5}">{escape(node[0])}</text>'
    )
