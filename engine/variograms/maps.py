"""Where the manual of 1.0 imports these from."""

from .experimental.maps import LagGrid, variogram_map
from .fitting.map_axes import suggested_axes

__all__ = ["LagGrid", "suggested_axes", "variogram_map"]
