"""Kriging around shores and faults, with a Matern field on a mesh of the water."""
