"""From layers in any CRS to arrays. These modules load numpy, so tools import them when they run."""
