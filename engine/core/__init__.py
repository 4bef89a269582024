"""Samples, grids, and the one interface behind every interpolator."""
