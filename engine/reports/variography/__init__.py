"""The reports of the Variography tools."""
