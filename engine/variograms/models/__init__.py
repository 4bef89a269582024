"""Variogram models, their text, and their means over supports."""
