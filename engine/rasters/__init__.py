"""What is done with finished rasters: smoothing, zoning, slicing and viewing."""
