"""Where the manual of 1.0 imports these from."""

from .experimental.maps import LagGrid, suggested_axes, variogram_map

__all__ = ["LagGrid", "suggested_axes", "variogram_map"]
