"""QGIS 3.22 empties a CRS when the thread that first made it ends, as its idle background threads do."""

import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsVectorLayer

from support.host import MEUSE, Feedback, point_layer, read_raster, run
from variogrid.algorithms.framework.crs import forget_cached_crs
from variogrid.algorithms.reading.projection import Projector


@pytest.fixture(autouse=True)
def _nothing_cached():
    forget_cached_crs()
    yield
    forget_cached_crs()


def end(thread):
    thread.shutdown()
    time.sleep(0.2)  # its own storage is freed after Python has let go of it


def emptied(code):
    thread = ThreadPoolExecutor(1)
    crs = thread.submit(QgsCoordinateReferenceSystem, code).result()
    assert crs.toWkt()  # used here too, so it stays cached
    end(thread)
    return crs


def test_runs_on_threads_that_come_and_go_find_no_distortion():
    layer, log = QgsVectorLayer(MEUSE), Feedback()
    first, second = ThreadPoolExecutor(1), ThreadPoolExecutor(1)

    def grid():
        run("nearest", log, INPUT=layer, FIELD="zinc", CELL_SIZE=400, OUTPUT="TEMPORARY_OUTPUT")

    first.submit(grid).result()
    second.submit(grid).result()
    end(first)
    grid()
    second.submit(grid).result()
    end(second)
    assert log.warnings == []


def test_an_emptied_crs_still_converts_and_reaches_the_outputs(tmp_path):
    layer = point_layer([(500_000, 0), (500_100, 0), (500_000, 100), (500_100, 100)], v=[1, 2, 3, 4])
    layer.setCrs(emptied("EPSG:32630"))
    outputs = {"OUTPUT": tmp_path / "map.tif", "OUTPUT_RESIDUALS": tmp_path / "errors.gpkg"}
    made = run("nearest", INPUT=layer, FIELD="v", TARGET_CRS=emptied("EPSG:4258"), CELL_SIZE=1e-4, **outputs)
    raster = read_raster(made["OUTPUT"])
    assert raster.crs == "EPSG:4258" and raster.geotransform[0] == pytest.approx(-3)
    assert QgsVectorLayer(made["OUTPUT_RESIDUALS"]).crs().authid() == "EPSG:32630"


def test_a_transform_that_is_emptied_during_a_run_is_made_again():
    maker, user = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
    crs = maker.submit(QgsCoordinateReferenceSystem, "EPSG:32629").result()
    project = Projector(crs, QgsCoordinateReferenceSystem("EPSG:4326"), QgsProcessingContext())
    end(maker)
    np.testing.assert_allclose(user.submit(project, np.array([[500_000.0, 0]])).result(), [[-9, 0]], atol=1e-9)
    end(user)


def test_a_transform_that_rightly_moves_nothing_is_accepted():
    ends = map(QgsCoordinateReferenceSystem, ("EPSG:4258", "EPSG:4326"))
    assert Projector(*ends, QgsProcessingContext())(np.array([[3.0, 50]])).tolist() == [[3, 50]]
