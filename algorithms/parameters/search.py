"""The parameters of a neighbourhood search, and the search they describe."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ... import engine
from ...engine.common.wording import tr
from ...engine.runtime.progress import warn
from ..framework.inputs import Inputs
from .declaring import LINES, POLYGONS, advanced, choice, explained, layer, number, switch

if TYPE_CHECKING:
    from ..reading.space import Space


def barriers_parameter() -> Any:
    help_text = tr("Faults or shorelines, as lines or polygons in any CRS. A point has no influence across them.")
    return layer("BARRIERS", tr("Barriers"), help_text, [LINES, POLYGONS], optional=True)


def shores_parameter() -> Any:
    help_text = tr(
        "Polygons of the water or of the land, or faults as lines, in any CRS. Influence flows around them. The water "
        "is the side where most points lie."
    )
    return explained(barriers_parameter(), help_text)


def search_parameters(*, in_3d: bool = False) -> tuple[Any, ...]:
    return advanced(
        number(
            "MAX_POINTS",
            tr("Maximum points in each estimate"),
            tr(
                "The nearest this many are used; 0: all. Empty: all for most kriging, or else a number that suits the "
                "survey."
            ),
            minimum=0,
            whole=True,
        ),
        number(
            "MIN_POINTS",
            tr("Minimum points in each estimate"),
            tr("A cell with fewer points within the search is left empty."),
            1,
            0,
            whole=True,
        ),
        *ellipse_parameters(in_3d=in_3d),
        number(
            "SECTORS",
            tr("Search sectors"),
            tr("4 for quadrants, 8 for octants. Each gives an equal share of the points, which evens out clusters."),
            1,
            1,
            16,
            whole=True,
        ),
        number(
            "MAX_EMPTY_SECTORS",
            tr("Maximum empty sectors"),
            tr("A cell with more sectors that hold no point is left empty. Empty: no limit."),
            minimum=0,
            whole=True,
        ),
        switch(
            "GROW_RADIUS",
            tr("Grow the radius until the search is full"),
            tr("The radius is then only a start. Where a sector cannot fill, the others make up the total."),
        ),
        choice(
            "RANK_BY",
            tr("Rank points by"),
            tr("Which points are kept when there are too many. A method without a variogram fits one for this."),
            [tr("Distance"), tr("Variogram")],
        ),
        barriers_parameter(),
    )


def ellipse_parameters(*, in_3d: bool = False) -> list[Any]:
    radius_help = tr("In the units of the points' CRS, or in metres if it is geographic. Empty: no limit.")
    minor_help = tr("Makes the search an ellipse. Empty: a circle, or the shape of the variogram model's anisotropy.")
    azimuth_help = tr("Of the ellipse's main radius and the first sector's edge, in degrees clockwise from north.")
    flat = [
        number("RADIUS", tr("Search radius"), radius_help, minimum=0),
        number("RADIUS_MINOR", tr("Minor search radius"), minor_help, minimum=0),
        number("SEARCH_AZIMUTH", tr("Search azimuth"), azimuth_help),
    ]
    if not in_3d:
        return flat
    return [
        *flat,
        number("RADIUS_VERTICAL", tr("Vertical search radius"), tr("Makes the search an ellipsoid."), minimum=0),
        number("SEARCH_DIP", tr("Search dip"), tr("Of the main radius, in degrees above the horizontal.")),
        number("SEARCH_ROLL", tr("Search roll"), tr("The ellipsoid's turn about its main radius, in degrees.")),
    ]


def read_search(inputs: Inputs, space: Space) -> engine.Search:
    from ...engine.search.settings import RANKINGS
    from ..reading.barriers import read_barriers

    search = engine.Search(
        max_points=inputs.optional_integer("MAX_POINTS"),
        min_points=inputs.optional_integer("MIN_POINTS") or 1,
        radius=inputs.optional_number("RADIUS"),
        radius_minor=inputs.optional_number("RADIUS_MINOR"),
        radius_vertical=inputs.optional_number("RADIUS_VERTICAL"),
        azimuth=inputs.optional_number("SEARCH_AZIMUTH") or 0.0,
        dip=inputs.optional_number("SEARCH_DIP") or 0.0,
        roll=inputs.optional_number("SEARCH_ROLL") or 0.0,
        sectors=inputs.optional_integer("SECTORS") or 1,
        max_empty_sectors=inputs.optional_integer("MAX_EMPTY_SECTORS"),
        grow_radius=inputs.switch("GROW_RADIUS"),
        rank_by=inputs.choice("RANK_BY", RANKINGS),
        barriers=read_barriers(inputs, space),
        on_globe=space.uses_chords,
    )
    if search.sectors == 1 and search.max_empty_sectors is not None:
        warn(tr("The limit on empty sectors was not used; set the number of sectors too."))
    if search.sectors == 1 and not search.has_ellipse and (search.azimuth or search.dip or search.roll):
        warn(tr("The direction of the search was not used; give a minor radius or sectors too."))
    return search
