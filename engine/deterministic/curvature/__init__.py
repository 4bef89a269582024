"""Minimum curvature."""
