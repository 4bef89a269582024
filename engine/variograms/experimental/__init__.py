"""Experimental variograms: pairs of points, summed into tables and maps."""

from .points import experimental_variogram as experimental_variogram  # where the manual of 1.0 imports it from
