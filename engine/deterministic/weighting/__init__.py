"""Inverse distance and nearest neighbour."""
