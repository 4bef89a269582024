import shutil
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

import pytest

from variogrid.engine.io.raster_files import backend as raster
from variogrid.tools.headless import leave, start_qgis

PROFILE = Path(tempfile.mkdtemp(prefix="variogrid-tests-"))


@pytest.fixture(scope="session")
def qgis_application():
    """A real QGIS with the plugin loaded. Tests under algorithms/, provider/ and released/ get it without asking."""
    start_qgis(PROFILE)


@pytest.fixture(autouse=True)
def _qgis_where_needed(request):
    if request.path.relative_to(Path(__file__).parent).parts[0] not in ("algorithms", "provider", "released"):
        yield
        return
    request.getfixturevalue("qgis_application")
    yield
    from qgis.core import QgsProject

    QgsProject.instance().clear()


@pytest.fixture(params=["rasterio", "gdal"])
def raster_backend(request, monkeypatch):
    """Runs a test once on each raster back end."""
    if request.param == "rasterio" and find_spec("rasterio") is None:
        pytest.skip("rasterio is not installed")
    monkeypatch.setattr(raster, "backend_name", lambda: request.param)


@pytest.hookimpl(wrapper=True)
def pytest_sessionfinish(session):
    yield
    session.config.add_cleanup(lambda: _finish(session.exitstatus))


def _finish(status):
    shutil.rmtree(PROFILE, ignore_errors=True)
    if "qgis.core" in sys.modules:
        leave(int(status))
