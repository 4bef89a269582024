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
        "Polygons of the water or of the land, or faults as lines, in any CRS. A point's influence goes around them. "
        "The side with most of the points is taken to be the water."
    )
    return explained(barriers_parameter(), help_text)


def search_parameters(*, in_3d: bool = False) -> tuple[Any, ...]:
    return advanced(
        number(
            "MAX_POINTS",
            tr("Maximum points in each estimate"),
            tr(
                "How many of the nearest points each estimate uses; 0 means all of them. Leave it empty to get a "
                "number that suits the survey; kriging then usually uses all the points."
            ),
            minimum=0,
            whole=True,
        ),
        number(
            "MIN_POINTS",
            tr("Minimum points in each estimate"),
            tr("A cell gets no value if the search finds fewer points than this around it."),
            1,
            0,
            whole=True,
        ),
        *ellipse_parameters(in_3d=in_3d),
        number(
            "SECTORS",
            tr("Search sectors"),
            tr(
                "Splits the search around each cell into sectors that supply equal numbers of points, so that no "
                "cluster dominates. Type 4 for quadrants, or 8 for octants."
            ),
            1,
            1,
            16,
            whole=True,
        ),
        number(
            "MAX_EMPTY_SECTORS",
            tr("Maximum empty sectors"),
            tr(
                "A cell gets no value if more than this number of its sectors hold no point. Leave it empty for no "
                "limit."
            ),
            minimum=0,
            whole=True,
        ),
        switch(
            "GROW_RADIUS",
            tr("Grow the radius until the search is full"),
            tr(
                "The search starts at the search radius and widens until it has enough points. If a sector has too "
                "few, the other sectors make up the total."
            ),
        ),
        choice(
            "RANK_BY",
            tr("Rank points by"),
            tr(
                "When the search finds too many points, it keeps either the nearest or the most alike according to "
                "the variogram. A variogram is fitted for this if the method has none."
            ),
            [tr("Distance"), tr("Variogram")],
        ),
        barriers_parameter(),
    )


def ellipse_parameters(*, in_3d: bool = False) -> list[Any]:
    radius_help = tr(
        "Only points within this distance of a cell are used. It is in the units of the points' CRS, or in metres for "
        "longitude and latitude. Leave it empty for no limit."
    )
    minor_help = tr(
        "The shorter radius of a search ellipse. Leave it empty to search in a circle, or in the shape of the "
        "variogram's anisotropy if it has any."
    )
    azimuth_help = tr(
        "The direction of the search ellipse's long axis, in degrees clockwise from north. The first sector starts "
        "there too."
    )
    flat = [
        number("RADIUS", tr("Search radius"), radius_help, minimum=0),
        number("RADIUS_MINOR", tr("Minor search radius"), minor_help, minimum=0),
        number("SEARCH_AZIMUTH", tr("Search azimuth"), azimuth_help),
    ]
    if not in_3d:
        return flat
    return [
        *flat,
        number(
            "RADIUS_VERTICAL",
            tr("Vertical search radius"),
            tr("How far the search reaches up and down, which makes the search an ellipsoid."),
            minimum=0,
        ),
        number(
            "SEARCH_DIP",
            tr("Search dip"),
            tr("The tilt of the search ellipsoid's long axis, in degrees above the horizontal."),
        ),
        number(
            "SEARCH_ROLL",
            tr("Search roll"),
            tr("The rotation of the search ellipsoid about its long axis, in degrees."),
        ),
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
