"""From results to layers, rasters and reports. These modules load numpy, so tools import them when they run."""
