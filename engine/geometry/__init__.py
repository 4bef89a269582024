"""Points, polygons, directions and the shape of the Earth."""
