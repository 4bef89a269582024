"""Radial splines and B-splines."""
