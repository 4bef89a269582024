"""Rasters on disk, in every format, with their recipes."""
