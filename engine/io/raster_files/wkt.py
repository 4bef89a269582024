"""What the engine needs to know of a CRS, from its text alone."""


def is_geographic(crs: str) -> bool:
    """Whether this WKT is of longitude and latitude."""
    return "GEOG" in crs and "PROJCRS" not in crs and "PROJCS" not in crs
