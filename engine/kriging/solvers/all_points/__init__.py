"""Kriging with all of many points in a plane, without ever holding their matrix."""
