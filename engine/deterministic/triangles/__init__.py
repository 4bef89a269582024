"""Methods on a Delaunay triangulation: TIN and natural neighbour."""
