"""Lines as data: contours, shorelines and breaklines."""
