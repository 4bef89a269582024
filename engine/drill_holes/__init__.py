"""Cores from the tables of collars, surveys and intervals."""
