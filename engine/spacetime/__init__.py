"""Kriging in space and time."""
