"""The covariates of a survey: the bands of COVARIATES, and a column for each class of CLASS_COVARIATES."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsProcessingFeatureSource, QgsRasterLayer, QgsVectorLayer

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.covariates.gaps import GAP, Covariate
from ...engine.covariates.insight import looks_like_codes
from ...engine.io.raster_files.class_names import classes_in
from ...engine.io.raster_files.nodata_gaps import NodataGaps
from ...engine.io.text.numbers import number_text
from ...engine.kriging.classes import COMMON_FROM
from ...engine.runtime.progress import inform, warn
from ..framework.inputs import Inputs
from ..framework.names import raster_name, safe_name
from .areas import holds_polygons
from .covariates import Covariates
from .features import read_rows
from .mask import Mask
from .points import named_fields
from .rasters import open_raster
from .values import Values

_MOST_CLASSES = 200


def read_covariates(inputs: Inputs, points: Array, crs: Any, in_3d: bool = False) -> Covariates | None:
    """The classes are those at these x and y of the samples."""
    if not (inputs.is_given("COVARIATES") or inputs.is_given("CLASS_COVARIATES")):
        return None
    if inputs.algorithm.parameterDefinition("CLASS_COVARIATES") is None:
        return Covariates(inputs.layers("COVARIATES"), inputs.context, in_3d=in_3d)
    return SurveyCovariates(inputs, points, crs)


class SurveyCovariates(Covariates):
    """A small gap in a raster reads as `GAP`. `chosen` says which columns belong together."""

    def __init__(self, inputs: Inputs, points: Array, crs: Any) -> None:
        layers, every = inputs.layers("COVARIATES"), inputs.switch("ALL_BANDS")
        pairs = [(layer, band) for layer in layers for band in range(1, 1 + (layer.bandCount() if every else 1))]
        super().__init__([layer for layer, _ in pairs], inputs.context, [band for _, band in pairs] * every)
        for column, ((layer, band), (reader, _)) in enumerate(zip(pairs, self._rasters)):
            if every and layer.bandCount() > 1:
                self.names[column] += f": {reader.band_names[band - 1] or band}"
        self._gaps: dict[int, NodataGaps] = {}
        self.chosen = [Covariate(name, [column]) for column, name in enumerate(self.names)]
        for name, values in zip(self.names, super().at(points, crs).T):
            if looks_like_codes(values[np.isfinite(values)]):
                warn(
                    tr(
                        '"{name}" seems to hold class codes, but is being used as a quantity. If it is a map of soils '
                        'or land uses, choose it under "{label}" instead.',
                        name=name,
                        label=inputs.label("CLASS_COVARIATES"),
                    )
                )
        self._maps = [_ClassMap(*source, points, crs) for source in _class_sources(inputs)]
        for one in self._maps:
            labels = [*one.labels, tr("any other")]
            self.chosen.append(Covariate(one.name, list(range(len(self), len(self) + len(labels))), tuple(one.labels)))
            self.names += [f"{one.name}: {label}" for label in labels]
        self.class_columns = tuple(tuple(one.columns) for one in self.chosen if one.classes)

    def at(self, points: Array, crs: Any) -> Array:
        return np.hstack([super().at(points, crs), *(one.shares(points, crs) for one in self._maps)])

    def columns(self, table: Array, is_wanted: Array) -> list[Values]:
        table[table == GAP] = np.nan
        return super().columns(table, is_wanted)[: len(self._rasters)]

    def _read(self, column: int, places: Array) -> Array:
        values = super()._read(column, places)
        if len(empty := np.flatnonzero(np.isnan(values) & self._rasters[column][0].grid.locate(places)[2])):
            if column not in self._gaps:
                self._gaps[column] = NodataGaps(self._rasters[column][0], self._bands[column])
            values[empty[self._gaps[column].hold(places[empty])]] = GAP
        return values


class _ClassMap:
    """Ground that has no class is a class of its own, so it leaves no hole and loses no point."""

    def __init__(
        self, name: str, codes_at: Callable[[Array, Any], Array], label: Callable[[float], str], points: Array, crs: Any
    ) -> None:
        self.name, self._codes_at = name, codes_at
        self._codes, counts = np.unique(self._read(points[np.isfinite(points).all(axis=1)], crs), return_counts=True)
        if not np.isfinite(self._codes).any():
            raise VariogridError(tr('No point lies on a class of "{name}"; check its CRS and extent.', name=name))
        if len(self._codes) > _MOST_CLASSES or (self._codes != self._codes.round()).any():
            raise VariogridError(
                tr(
                    '"{name}" cannot be used as classes, which must be at most {most} different names or whole '
                    "numbers. If it holds a quantity, use it as an ordinary covariate.",
                    name=name,
                    most=_MOST_CLASSES,
                )
            )
        self.labels = [label(code) if np.isfinite(code) else tr("no class") for code in self._codes.tolist()]
        listed = "; ".join(f"{one} ({count})" for one, count in zip(self.labels, counts))
        inform(tr('The points fall in these classes of "{name}": {classes}.', name=name, classes=listed))
        if counts.min() < COMMON_FROM:
            inform(
                tr(
                    "A class with fewer than {count} points has an uncertain mean, so that mean is pulled toward "
                    "those of the other classes.",
                    count=COMMON_FROM,
                )
            )

    def shares(self, points: Array, crs: Any) -> Array:
        are_in = self._read(points, crs)[:, None] == self._codes
        return np.column_stack([are_in, ~are_in.any(axis=1)]).astype(float)

    def _read(self, points: Array, crs: Any) -> Array:
        codes = self._codes_at(points, crs)
        return np.where(np.isnan(codes), np.inf, codes)


_Source = tuple[str, Callable[[Array, Any], Array], Callable[[float], str]]


def _class_sources(inputs: Inputs) -> list[_Source]:
    layers, field = inputs.layers("CLASS_COVARIATES"), inputs.text("CLASS_FIELD")
    vectors = [layer for layer in layers if not isinstance(layer, QgsRasterLayer)]
    fields = [one.strip() for one in field.split(";")] if field else [""]
    if not vectors:
        inputs.warn_of_unused("CLASS_FIELD")
    elif len(fields) > 1 and len(vectors) not in (1, len(fields)):
        raise VariogridError(tr("Give one field of classes for all the polygon layers, or one for each."))
    sources = [_of_raster(layer, inputs) for layer in layers if isinstance(layer, QgsRasterLayer)]
    count = max(len(vectors), len(fields)) if vectors else 0
    return sources + [_of_polygons(vectors[at % len(vectors)], fields[at % len(fields)], inputs) for at in range(count)]


def _of_raster(layer: Any, inputs: Inputs) -> _Source:
    raster = Covariates([layer], inputs.context)
    with open_raster(layer, takes_levels=True) as reader:
        names = classes_in(reader.metadata) or {}
    return (
        raster_name(layer),
        lambda points, crs: raster.at(points, crs)[:, 0],
        lambda code: names.get(code, number_text(code)),
    )


def _of_polygons(original: Any, field: str, inputs: Inputs) -> _Source:
    name, is_vector = safe_name(original.name()), isinstance(original, QgsVectorLayer)
    layer: Any = QgsProcessingFeatureSource(original, inputs.context) if is_vector else None
    if not (is_vector and holds_polygons(layer)):
        raise VariogridError(tr('"{name}" has no polygons; give classes as polygons or as a raster.', name=name))
    others = [one for one in layer.fields().names() if one.lower() != "fid"]
    if not field and len(others) != 1:
        raise VariogridError(
            tr(
                'In "{label}", type the name of the field that holds the classes. The fields of "{name}" are: '
                "{fields}.",
                name=name,
                label=inputs.label("CLASS_FIELD"),
                fields=", ".join(others),
            )
        )
    field = field or others[0]
    cells = [_class_name(cell) for cell in read_rows(layer, named_fields(layer, [field]), bool)[1][field]]
    names = sorted(set(cells) - {""})
    numbers = {one: float(number) for number, one in enumerate(names)}
    codes = np.array([numbers.get(cell, np.nan) for cell in cells])
    return f"{name} ({field})", partial(_codes_in, layer, codes, inputs.context, []), lambda code: names[int(code)]


def _class_name(cell: Any) -> str:
    return number_text(cell) if isinstance(cell, (int, float)) else " ".join(str(cell).split()) if cell else ""


def _codes_in(layer: Any, codes: Array, context: Any, masks: list[tuple[Any, Mask]], points: Array, crs: Any) -> Array:
    """Of the polygon that holds each point; of the last, where they overlap. `masks` are kept, one for each CRS."""
    if not any(own == crs for own, _ in masks):
        masks.append((crs, Mask(layer, crs, context)))
    features, rows = next(mask for own, mask in masks if own == crs).memberships(points)
    found = np.full(len(points), np.nan)
    found[rows] = codes[features]
    return found
