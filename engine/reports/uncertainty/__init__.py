"""The reports of the Uncertainty tools."""
