"""Saves what users would with the Variogrid that Python finds: python tests/released/make.py FOLDER

Run it once for each release, with that release's checkout first on PYTHONPATH. Its files are never made again.
"""

import json
import sys
import tempfile
from pathlib import Path

from variogrid.tools.headless import leave, start_qgis

EXAMPLES = Path(__file__).parents[2] / "examples"
POINTS, AREA, RIVER = (
    str(EXAMPLES / name) for name in ("meuse.geojson", "meuse_area.geojson", "meuse_river_distance.tif")
)
ZINC = {"INPUT": POINTS, "FIELD": "zinc", "CELL_SIZE": 300}
RASTERS = {
    "kriging.tif": ("kriging", {**ZINC, "TRANSFORM": 1, "MASK": AREA}),
    "drift.nc": ("kriging", {**ZINC, "COVARIATES": [RIVER], "MAX_POINTS": 20, "MASK": AREA}),
    "blocks.tif": ("kriging", {**ZINC, "BLOCK": True, "TREND": 2}),
    "cokriging.tif": ("cokriging", {**ZINC, "SECONDARY": POINTS, "SECONDARY_FIELDS": ["lead"]}),
    "idw.asc": ("idw", {**ZINC, "MASK": AREA}),
    "spline.grd": ("spline", ZINC),
    "degrees.tif": ("minimumcurvature", {**ZINC, "TARGET_CRS": "EPSG:4326", "CELL_SIZE": 0.004}),
    "probability.tif": ("probability", {**ZINC, "THRESHOLDS": "300; 800"}),
    "realisations.tif": ("simulate", {**ZINC, "REALISATIONS": 2, "SEED": 7}),
    "volume.tif": ("kriging3d", {**ZINC, "Z_FIELD": "elev", "CELL_HEIGHT": 2}),
}
MODEL_ANSWERS = {"points": POINTS, "field": "zinc", "transform": 1, "cell_size": 300, "mask": AREA, "interval": 250}


def required_parameters():
    """By tool. A saved model is not valid without them, even if they have a default."""
    from qgis.core import QgsApplication

    return {
        tool.name(): " ".join(
            one.name() for one in tool.parameterDefinitions() if not one.flags() & one.Flag.FlagOptional
        )
        for tool in QgsApplication.processingRegistry().providerById("variogrid").algorithms()
    }


def save_everything(folder):
    import processing

    from variogrid.provider.samples import load_sample

    def run(tool, name, output="OUTPUT", **parameters):
        return processing.run(f"variogrid:{tool}", {**parameters, output: str(folder / name)})

    for name, (tool, parameters) in RASTERS.items():
        run(tool, name, **parameters)
    run("kriging", "error.tif", "OUTPUT_STD_ERROR", **RASTERS["kriging.tif"][1])
    (folder / "required.json").write_text(json.dumps(required_parameters(), indent=0))
    run("exportgrid", "volume.dat", INPUT=str(folder / "volume.tif"))
    run("variogram", "variogram.csv", INPUT=POINTS, FIELD="zinc", TRANSFORM=1)
    fitted = processing.run("variogrid:fitvariogram", {"INPUT": str(folder / "variogram.csv"), "SHAPE": 1})
    (folder / "variogram.json").write_text(json.dumps({"SHAPE": 1, "OUTPUT_MODEL": fitted["OUTPUT_MODEL"]}) + "\n")
    model = load_sample("kriging_contours")
    model.toFile(str(folder / "contours.model3"))
    outputs = {one.name(): "TEMPORARY_OUTPUT" for one in model.destinationParameterDefinitions()}
    (name,) = [one.name() for one in model.destinationParameterDefinitions() if one.description() == "Map"]
    processing.run(model, {**MODEL_ANSWERS, **outputs, name: str(folder / "contours.tif")})


if __name__ == "__main__":
    start_qgis(Path(tempfile.mkdtemp()))
    Path(sys.argv[1]).mkdir()
    save_everything(Path(sys.argv[1]).resolve())
    leave(0)
