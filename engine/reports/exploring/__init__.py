"""The reports of the Explore tools."""
