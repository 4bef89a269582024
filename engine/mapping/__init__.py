"""From a fitted surface to rasters, block models and means over shapes."""
