"""Says which samples each estimate uses."""

from __future__ import annotations

from ...common.wording import tr
from ...core.estimator import Surface


def describe_searches(surface: Surface) -> list[str]:
    """One sentence for each kind of search in the surface or its parts; none for a method without a search."""
    parts = getattr(surface, "members", None) or getattr(surface, "parts", None)
    if parts:
        return list(dict.fromkeys(sentence for part in parts for sentence in describe_searches(part)))
    search, count = getattr(surface.method, "search", None), len(surface.samples)
    if search is None or not getattr(surface.method, "local", True) or search.max_points == 1:
        return []
    if search.takes_all(count):
        return [tr("Search: each estimate uses all {count} points.", count=count)]
    if search.spread:
        return [
            tr(
                "Search: each estimate uses {count} points, chosen in different directions and at different distances "
                "so that they span the gaps in the data.",
                count=search.max_points,
            )
        ]
    if search.max_points:
        return [tr("Search: each estimate uses the nearest {count} points at most.", count=search.max_points)]
    return []
