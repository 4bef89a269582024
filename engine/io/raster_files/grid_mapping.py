"""A CRS as the CF conventions describe it in a NetCDF file (their appendix F), from its WKT 1."""

from __future__ import annotations

import math
import re

import numpy as np

from ...common.arrays import Array

_ORIGIN = {"latitude_of_origin": "latitude_of_projection_origin", "latitude_of_center": "latitude_of_projection_origin"}
_ON_A_MERIDIAN = dict.fromkeys(("central_meridian", "longitude_of_center"), "longitude_of_central_meridian")
_AT_A_POINT = dict.fromkeys(("central_meridian", "longitude_of_center"), "longitude_of_projection_origin")
_SCALE = {"scale_factor": "scale_factor_at_projection_origin"}
_CONE = {**_ORIGIN, **_ON_A_MERIDIAN}
# By WKT's name of each projection: CF's, and CF's names of its parameters.
_PROJECTIONS = {
    "transverse_mercator": ("transverse_mercator", {**_CONE, "scale_factor": "scale_factor_at_central_meridian"}),
    "lambert_conformal_conic_2sp": ("lambert_conformal_conic", _CONE),
    "lambert_conformal_conic_1sp": ("lambert_conformal_conic", _CONE),
    "albers_conic_equal_area": ("albers_conical_equal_area", _CONE),
    "cylindrical_equal_area": ("lambert_cylindrical_equal_area", _ON_A_MERIDIAN),
    "lambert_azimuthal_equal_area": ("lambert_azimuthal_equal_area", {**_ORIGIN, **_AT_A_POINT}),
    "azimuthal_equidistant": ("azimuthal_equidistant", {**_ORIGIN, **_AT_A_POINT}),
    "orthographic": ("orthographic", {**_ORIGIN, **_AT_A_POINT}),
    "sinusoidal": ("sinusoidal", _AT_A_POINT),
    "stereographic": ("stereographic", {**_ORIGIN, **_AT_A_POINT, **_SCALE}),
    "mercator_1sp": ("mercator", {**_AT_A_POINT, **_SCALE}),
    "mercator_2sp": ("mercator", _AT_A_POINT),
    "polar_stereographic": ("polar_stereographic", {"central_meridian": "straight_vertical_longitude_from_pole"}),
}
CF_MAPPINGS = {"latitude_longitude", *(name for name, _ in _PROJECTIONS.values())}
_NUMBER = r"([-+.\deE]+)"
_UNITS = {1.0: "m", 1000.0: "km", 0.3048: "ft", 0.3048006096: "US_survey_foot"}


def grid_mapping(wkt: str) -> dict[str, str | Array]:
    """The attributes of the variable that stands for the CRS. Empty if it is not on the globe.

    A projection that CF lacks, such as the Dutch one, keeps its own name, which is not among `CF_MAPPINGS`.
    """
    ellipsoid = re.search(rf'SPHEROID\["[^"]*",\s*{_NUMBER},\s*{_NUMBER}', wkt)
    meridian = re.search(rf'PRIMEM\["[^"]*",\s*{_NUMBER}', wkt)
    if not (ellipsoid and meridian):
        return {}
    axis, inverse_flattening = map(float, ellipsoid.groups())
    name, numbers = _projection(wkt)
    # Web Mercator takes the ellipsoid's latitudes for those of a sphere.
    if not inverse_flattening or "+a=6378137 +b=6378137" in wkt:
        numbers["earth_radius"] = [axis]
    else:
        numbers.update(semi_major_axis=[axis], inverse_flattening=[inverse_flattening])
    numbers["longitude_of_prime_meridian"] = [float(meridian[1])]
    return {"grid_mapping_name": name, **{key: np.array(values, dtype=float) for key, values in numbers.items()}}


def length_unit(wkt: str) -> str:
    """Of a planar CRS, as UDUNITS spells it; metres for any other."""
    plane = re.split(r"VERT_CS\[", wkt)[0]
    factors = re.findall(rf'UNIT\["[^"]*",\s*{_NUMBER}', plane) if re.search("PROJCS|LOCAL_CS", plane) else []
    metres = float(factors[-1]) if factors else 1.0
    return _UNITS.get(round(metres, 10), f"{metres!r} m")


def _projection(wkt: str) -> tuple[str, dict[str, list[float]]]:
    found = re.search(r'PROJECTION\["([^"]*)"', wkt)
    if found is None:
        return "latitude_longitude", {}
    own = found[1].lower()
    given = {name.lower(): float(value) for name, value in re.findall(rf'PARAMETER\["([^"]*)",\s*{_NUMBER}', wkt)}
    is_in_degrees = re.search(r'PRIMEM.*?UNIT\["degree"', wkt, re.IGNORECASE | re.DOTALL)
    is_scaled_cone = own == "lambert_conformal_conic_1sp" and given.get("scale_factor", 1) != 1
    if own not in _PROJECTIONS or is_scaled_cone or not is_in_degrees:
        return (f"{own}_in_grads" if own in CF_MAPPINGS else own), {}
    name, renamed = _PROJECTIONS[own]
    numbers = {renamed[key]: [value] for key, value in given.items() if key in renamed}
    numbers.update({key: [given.get(key, 0.0)] for key in ("false_easting", "false_northing")})
    parallels = [given[key] for key in ("standard_parallel_1", "standard_parallel_2") if key in given]
    latitude = given.get("latitude_of_origin", 0.0)
    if own == "polar_stereographic":
        numbers["latitude_of_projection_origin"] = [math.copysign(90, latitude)]
        if abs(latitude) == 90:
            numbers["scale_factor_at_projection_origin"] = [given.get("scale_factor", 1.0)]
    if own == "lambert_conformal_conic_1sp" or (own == "polar_stereographic" and abs(latitude) != 90):
        parallels = [latitude]
    return name, {**numbers, **({"standard_parallel": parallels} if parallels else {})}
