"""Kriging whose influence flows around barriers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar

import numpy as np

from ..common.errors import VariogridError
from ..common.wording import format_number, tr, tr_count
from ..core.samples import Samples
from ..kriging.drift import Drift
from ..kriging.method import Kriging
from ..runtime.progress import doubt, inform, warn
from ..search.settings import Search
from ..variograms.models.model import VariogramModel
from ..variograms.models.structure import Structure
from .field import LONGEST_SCALES, SMOOTHNESSES, Field, Fields
from .fitting import fit_on_mesh
from .mesh import ON_LAND, TOO_NARROW, Mesh, cell_size
from .surface import BarrierSurface
from .water import Water

_NODES_PER_SAMPLE, _NODES = 12, (5000, 20_000)


@dataclass(frozen=True)
class BarrierKriging(Kriging):
    """Kriging in which influence flows around a peninsula, an island or the tip of a fault, and never across.

    `shores` are rings of x, y that do not cross each other, such as a lake's outline and its islands. The water is on
    the side where most samples lie, unless `water_inside` says which; the land gets no estimate. `faults` are open
    lines. Give these three by name.

    `model` is a nugget and one Matern structure of smoothness 1 or 2, without anisotropy, and by default is fitted by
    likelihood. Far from any barrier the result is that of `Kriging` with the same model. It works in a plane.

    `seed`, `transform`, `box_cox_power`, `measurement_sd`, `mean`, `trend`, `external_drift`, `covariate_names`,
    `class_columns`, `error_allowance` and `censor_ties` are as for `Kriging`. All the samples count, so there is no
    `search`, and `regression` changes nothing; nor do `anisotropy`, `shapes` and `core_nugget`.

    >>> samples = Samples([[-10, 0], [10, 0]], [10, 20])
    >>> method = BarrierKriging("1 matern(200, smoothness=1)", faults=[[(0, -500), (0, 500)]])
    >>> method.fit(samples).predict([[-2, 0], [2, 0]]).estimate.round().tolist()
    [10.0, 20.0]
    """

    shores: Sequence[Any] = field(default=(), compare=False, repr=False)
    faults: Sequence[Any] = field(default=(), compare=False, repr=False)
    water_inside: bool | None = None

    works_in_3d: ClassVar[bool] = False

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.search.is_restricted or self.search.max_points:
            raise VariogridError(tr("Barrier kriging always uses all the points; remove the search settings."))
        object.__setattr__(self, "search", Search(max_points=0))
        if self.model is not None:
            _matern_of(VariogramModel.parse(self.model))

    def _solved(self, samples: Samples) -> BarrierSurface:
        if samples.supports is not None:
            raise VariogridError(tr("Barrier kriging takes points only; use kriging for means over polygons."))
        method, points = self._with_transform(samples), samples.coordinates
        water = Water(self.shores, self.faults, points, self.water_inside)
        size = cell_size(water, points, int(np.clip(_NODES_PER_SAMPLE * len(samples), *_NODES)))
        if self.model is not None:
            smoothness, scale = _matern_of(VariogramModel.parse(self.model))
            size = max(size, scale / LONGEST_SCALES[smoothness])
        mesh = Mesh(water, points, size)
        tell_of_mesh(mesh)

        def fit(variables: list[Samples], drift: Drift) -> VariogramModel:
            return fit_on_mesh(mesh, variables[0], drift)

        model = method._resolved_model(method._variables_to_fit(samples), fit)[0]
        smoothness, scale = _matern_of(model)
        if scale < 1.5 * size and model.sill > 2 * model.nugget:
            warn(
                tr(
                    "The variogram's range is too short for the computing mesh, whose cells are {size} wide, so the "
                    "map lacks fine detail; map a smaller area, or use the Kriging tool and give it the barriers.",
                    size=format_number(size, 3),
                )
            )
        method = replace(method, model=model, water_inside=water.is_inside)
        return BarrierSurface(method, samples, Field(Fields(mesh, smoothness), scale / size))


def _matern_of(model: VariogramModel) -> tuple[int, float]:
    """Its smoothness and scale."""
    structures = [one for one in model.structures if one.shape != "nugget"]
    main = structures[0] if len(structures) == 1 and model.variables == 1 else None
    if main is None or main.smoothness not in SMOOTHNESSES or not main.is_isotropic(2) or np.isinf(main.axes[0]):
        raise VariogridError(
            tr(
                "Barrier kriging needs a model with a nugget and one matern structure of smoothness 1 or 2, without "
                'anisotropy, as in "0.05 nugget + 0.6 matern(900, smoothness=1)"; leave the model empty to have one '
                "fitted."
            )
        )
    smoothness = int(main.smoothness or 0)
    return smoothness, main.axes[0] / Structure("matern", 1.0, scale=1.0, smoothness=smoothness).axes[0]


def describe_mesh(mesh: Mesh) -> list[str]:
    sentences, step = [], format_number(mesh.size / mesh.per_cell, 2)
    if mesh.water.shores:
        sentences.append(
            tr("Most points lie inside the barrier polygons, so the polygons were taken as water.")
            if mesh.water.is_inside
            else tr("Most points lie outside the barrier polygons, so the polygons were taken as land.")
        )
    sentences.append(
        tr(
            "Around the points, the computing mesh has cells {size} wide, and follows the barriers to within {step}.",
            size=format_number(mesh.size, 3),
            step=step,
        )
    )
    if mesh.has_channels:
        sentences.append(
            tr(
                "Some channels or inlets are too narrow for the computing mesh to follow their shape, but they were "
                "kept open."
            )
        )
    if mesh.moved:
        sentences.append(
            tr_count(
                "{count} point lay just on the land side of the shore, and was moved to the water.",
                "{count} points lay just on the land side of the shore, and were moved to the water.",
                mesh.moved,
            )
        )
    return sentences


def tell_of_mesh(mesh: Mesh) -> None:
    inform(" ".join(describe_mesh(mesh)))
    if inland := int(np.count_nonzero(mesh.places.nodes == ON_LAND)):
        doubt(
            tr_count(
                "{count} point lies well inland, and was left out; check its coordinates and the barriers.",
                "{count} points lie well inland, and were left out; check their coordinates and the barriers.",
                inland,
            )
        )
    if lost := int(np.count_nonzero(mesh.places.nodes == TOO_NARROW)):
        warn(
            tr_count(
                "{count} point lies in a pond too small for the computing mesh, and was left out; map that pond on "
                "its own.",
                "{count} points lie in ponds too small for the computing mesh, and were left out; map those ponds on "
                "their own.",
                lost,
            )
        )
