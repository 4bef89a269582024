"""Where the layers of one run go in the Layers panel."""

from __future__ import annotations

from typing import Any

import qgis.utils
from qgis.core import (
    QgsFillSymbolLayer,
    QgsLayerTree,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPainter

from ...engine.common.wording import tr

_RANK = "variogrid/rank"  # a custom property of each node in a group: the lower, the nearer the top
_OURS = "variogrid/group"  # marks a group that a run has made
_SHAPES = QgsWkbTypes.GeometryType
_VECTORS = (_SHAPES.PointGeometry, _SHAPES.LineGeometry, _SHAPES.PolygonGeometry)  # their ranks are 0, 1 and 2
_MAIN_MAP, _OTHER_MAP, _TABLE = 3, 4, 5


class MapGroup:
    """A run that loads a raster gets a group, just beneath the layer whose id is `points`.

    `results` are the ids or paths of all that the run loads.
    """

    def __init__(self) -> None:
        self.points = ""
        self.results: set[str] = set()
        self._maps: list[tuple[bool, str]] = []
        self._first = ""  # the id of the layer by which the group is found again

    def expect(self, name: str, is_secondary: bool) -> None:
        """A raster of this name will be loaded."""
        self._maps.append((is_secondary, name))

    def take(self, layer: Any, is_secondary: bool) -> Any:
        """Move a loaded layer into the group, and give its node."""
        root = layer.project() and layer.project().layerTreeRoot()
        node = root.findLayer(layer.id()) if root else None
        if node is None or not self._maps:
            return node
        has_main_map, rank = not all(secondary for secondary, _ in self._maps), _rank(layer, is_secondary)
        group = self._group(root, node)
        if rank == _rank_of(node) == _MAIN_MAP:  # its file was written again, so the earlier contours are not its own
            for lines in drawn_over(node):
                root.findLayer(lines.id()).setItemVisibilityChecked(False)
        # QGIS may have put layers that are not placed yet anywhere in the group.
        ranks = [other.customProperty(_RANK, -1) for other in group.children()]
        node = moved(node, group, next((place for place, other in enumerate(ranks) if int(other) > rank), len(ranks)))
        node.setCustomProperty(_RANK, rank)
        node.setItemVisibilityChecked(rank != _OTHER_MAP or not has_main_map)
        node.setExpanded(node.itemVisibilityChecked())
        self._first = self._first or layer.id()
        _select_main_map(group)
        return node

    def _group(self, root: Any, node: Any) -> Any:
        if (first := root.findLayer(self._first)) is not None:
            return first.parent()
        points = root.findLayer(self.points)
        if points is None:
            while node.parent().customProperty(_OURS) is not None:  # QGIS adds a layer beside the one that is selected
                node = node.parent()
            parent, place = _place_of(_in_sight(node))
        else:
            parent, place = _beneath(root, points, self._cover(root, points))
        return _own_group(parent, place, min(self._maps, key=lambda one: one[0])[1])

    def _cover(self, root: Any, points: Any) -> Any:
        """The topmost filled mask or raster above the points, which would hide the new map."""
        nodes = root.findLayers()
        covers = (node for node in nodes[: nodes.index(points)] if node.isVisible() and _covers(node.layer()))
        return next((node for node in covers if not self.results & {node.layerId(), node.layer().source()}), None)


def moved(node: Any, parent: Any, place: int) -> Any:
    """The copy goes in first, since QGIS drops a layer from the project with its last node."""
    copy = node.clone()
    parent.insertChildNode(place, copy)
    holder = node.parent()
    holder.removeChildNode(node)
    _drop_if_empty(holder)
    return copy


def _drop_if_empty(group: Any) -> None:
    """If it is ours."""
    if group.customProperty(_OURS) is not None and not group.children():
        holder = group.parent()
        holder.removeChildNode(group)
        _drop_if_empty(holder)


def _own_group(parent: Any, place: int, name: str) -> Any:
    group = parent.insertGroup(place, name)
    group.setCustomProperty(_OURS, True)
    return group


def add_out_of_sight(project: Any, name: str, layers: list[Any]) -> None:
    """In an unticked group at the bottom. If a run then loads one of their files, it takes that layer out."""
    group = _own_group(project.layerTreeRoot(), len(project.layerTreeRoot().children()), name)
    for layer in layers:
        group.addLayer(project.addMapLayer(layer, False))
    group.setExpanded(False)
    group.setItemVisibilityChecked(False)


def group_beside(node: Any, name: str) -> Any:
    """A new group just above a node, which keeps that place as more layers of the run arrive."""
    parent, place = _place_of(node)
    if parent.name() == name:
        parent.setName(tr("Results: {name}", name=name))
    group = _own_group(parent, place, name)
    group.setCustomProperty(_RANK, _rank_of(node))
    return group


def drawn_over(node: Any) -> list[Any]:
    """The ticked lines that the same run made, such as contours."""
    while node.parent() is not None and node.customProperty(_RANK) is None:
        node = node.parent()
    siblings = node.parent().children() if node.parent() is not None else []
    return [one.layer() for one in siblings if _rank_of(one) == 1 and one.itemVisibilityChecked() and one.layer()]


def _rank(layer: Any, is_secondary: bool) -> int:
    if isinstance(layer, QgsRasterLayer):
        return _OTHER_MAP if is_secondary else _MAIN_MAP
    return _VECTORS.index(layer.geometryType()) if layer.geometryType() in _VECTORS else _TABLE


def _rank_of(node: Any) -> int:
    return int(node.customProperty(_RANK, _TABLE + 1))


def _place_of(node: Any) -> tuple[Any, int]:
    return node.parent(), node.parent().children().index(node)


def _beneath(root: Any, points: Any, cover: Any) -> tuple[Any, int]:
    """The map goes over any `cover`. The points go up with it, unless that takes them out of a group of the user's."""
    holders = [points.parent()]
    while holders[-1] is not root:
        holders.append(holders[-1].parent())
    if cover is not None:
        while cover.parent() not in holders:
            cover = cover.parent()
        if cover.parent() is not points.parent():
            return _place_of(cover)
        points = moved(points, *_place_of(cover))
    parent, place = _place_of(_in_sight(points))
    return parent, place + 1


def _in_sight(node: Any) -> Any:
    """The node, or the outermost group around it that is unticked or shows one layer at a time."""
    holder = node.parent()
    while holder.parent() is not None:
        node = holder if not holder.itemVisibilityChecked() or holder.isMutuallyExclusive() else node
        holder = holder.parent()
    return node


def _covers(layer: Any) -> bool:
    if layer is None or layer.blendMode() != QPainter.CompositionMode.CompositionMode_SourceOver:
        return False
    if not isinstance(layer, QgsVectorLayer):
        return isinstance(layer, QgsRasterLayer)
    symbols = layer.renderer().symbols(QgsRenderContext()) if layer.renderer() else []
    return any(
        isinstance(part, QgsFillSymbolLayer) and part.dxfBrushStyle() != Qt.BrushStyle.NoBrush and part.color().alpha()
        for symbol in symbols
        for part in symbol.symbolLayers()
    )


def _select_main_map(group: Any) -> None:
    """So that Map sheet and the other tools for rasters open on it."""
    maps = [node for node in group.children() if QgsLayerTree.isLayer(node) and _rank_of(node) == _MAIN_MAP]
    if maps and qgis.utils.iface is not None:
        qgis.utils.iface.setActiveLayer(maps[0].layer())
