"""The walk-through of docs/monitoring.md, from the laboratory's workbook to maps that follow the Temporal
Controller.
"""

import processing
import pytest
from qgis.core import QgsDateTimeRange, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from support.data import EXAMPLES
from support.desktop import click, wait

BOOK = str(EXAMPLES / "laboratory.xlsx")


def press_run(tool, **parameters):
    dialog = processing.createAlgorithmDialog(f"variogrid:{tool}", parameters)
    dialog.show()
    wait(dialog.isVisible)
    click(dialog.runButton())
    wait(dialog.results)
    results = dict(dialog.results())
    dialog.close()
    return results


def bands_of(name):
    return [node.layer() for node in QgsProject.instance().layerTreeRoot().findGroup(name).children()]


def highest(layer):
    return layer.dataProvider().bandStatistics(1).maximumValue


@pytest.fixture
def readings():
    press_run("importpoints", INPUT=BOOK, LOCATIONS=BOOK, SPREAD_COLUMN="Analyte", CRS="EPSG:25830")
    yield QgsProject.instance().mapLayersByName("laboratory")[0]
    QgsProject.instance().layerTreeRoot().removeAllChildren()


def test_a_plume_is_followed_through_time(readings, tmp_path):
    assert readings.fields().field("Date").isDateOrTime()
    press_run(
        "spacetime",
        INPUT=readings,
        FIELD="Benzene",
        TIME_FIELD="Date",
        TRANSFORM=1,
        CELL_SIZE=10,
        OUTPUT=str(tmp_path / "año 1.tif"),
    )
    project = QgsProject.instance()
    project.write(str(tmp_path / "plume.qgz"))
    project.read(str(tmp_path / "plume.qgz"))
    bands = bands_of("Benzene (space-time kriging)")
    assert [band.name() for band in bands][:2] == ["2023-03-15", "2023-06-15"]
    assert len({(band.renderer().classificationMin(), band.renderer().classificationMax()) for band in bands}) == 1
    assert all(band.bandCount() == 1 for band in bands)
    assert highest(bands[0]) > 1.5 * highest(bands[-1]) > 0
    frame = QgsDateTimeRange(*(QDateTime(QDate(2023, 6, day), QTime(0, 0), Qt.TimeSpec.UTC) for day in (15, 16)))
    assert [band.name() for band in bands if band.temporalProperties().isVisibleInTemporalRange(frame)] == [
        "2023-06-15"
    ]
    assert not project.layerTreeRoot().findGroup("Benzene (space-time kriging, standard error)").isVisible()


def test_a_series_loads_as_a_group_that_follows_its_file(readings, tmp_path):
    settings = {
        "INPUT": readings,
        "GROUP_FIELD": "Date",
        "INTERPOLATOR": 1,
        "CELL_SIZE": 10,
        "OUTPUT": str(tmp_path / "a.tif"),
    }
    press_run("series", FIELDS=["Nitrate"], **settings)
    first = bands_of("Nitrate (inverse distance)")[0]
    assert highest(first) > 30
    press_run("series", FIELDS=["Nitrate"], CLAMP_MAXIMUM=20, **settings)
    assert first.isValid()
    assert highest(first) == 20
    assert not any(
        "error" in layer.name()
        for layer in QgsProject.instance().mapLayers().values()
        if isinstance(layer, QgsRasterLayer)
    )
