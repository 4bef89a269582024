"""The plugin as it is shipped."""

import configparser
import html
import json
import os
import socket
import subprocess
import sys
import zipfile
from importlib.util import find_spec

import pytest

from support.data import ROOT
from support.host import read_raster
from support.manual import local_file, read_page
from variogrid.algorithms.framework import manual
from variogrid.tools import package

START = """
import json, pathlib, runpy, sys
for name in {missing}:
    sys.modules[name] = None
sys.path.insert(0, {plugins!r})
headless = runpy.run_path({headless!r})
headless["start_qgis"](pathlib.Path.cwd())
import processing, qgis.utils, variogrid
from qgis.core import *
tools = lambda: [tool.id() for tool in QgsApplication.processingRegistry().algorithms() if "variogrid" in tool.id()]
meuse = {{"INPUT": {plugins!r} + "/variogrid/examples/meuse.geojson", "FIELD": "zinc", "CELL_SIZE": 100}}
def attempt(tool, **parameters):
    try:
        return processing.run("variogrid:" + tool, parameters)
    except QgsProcessingException as error:
        return str(error)
{script}
print(json.dumps(answer))
headless["leave"](0)
"""


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return package.build(tmp_path_factory.mktemp("zip"))


@pytest.fixture(scope="module")
def in_fresh_qgis(archive):
    """Runs a script, which sets `answer`, in another QGIS that has the unpacked zip and lacks some packages."""
    plugins = archive.parent / "José Muñoz #2, 100%" / "plugins"
    zipfile.ZipFile(archive).extractall(plugins)

    def run(script, folder, missing=()):
        headless = str(ROOT / "tools" / "headless.py")
        code = START.format(missing=missing, plugins=str(plugins), headless=headless, script=script)
        done = subprocess.run([sys.executable, "-c", code], cwd=folder, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout.splitlines()[-1])

    return run


def test_the_zip_meets_the_plugin_repositorys_rules(archive):
    names = zipfile.ZipFile(archive).namelist()
    assert {"variogrid/LICENSE", "variogrid/metadata.txt", "variogrid/__init__.py"} <= set(names)
    assert all(name.startswith("variogrid/") for name in names)
    assert not [name for name in names if "/tests/" in name or "/." in name or name.endswith((".pyc", ".so", ".sh"))]
    assert archive.stat().st_size < 25e6
    metadata = configparser.ConfigParser()
    metadata.read_string(zipfile.ZipFile(archive).read("variogrid/metadata.txt").decode())
    general = metadata["general"]
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"], general["hasProcessingProvider"]) == (
        "3.22",
        "4.99",
        "yes",
    )
    assert all(general[key] for key in ("name", "description", "about", "version", "author", "email", "repository"))
    assert "supportsQt6" not in general
    assert f"variogrid/{general['icon']}" in names


def test_plain_python_builds_the_zip_with_each_picture_once_and_pages_that_anyone_may_read(tmp_path):
    command = [sys.executable, "-S", "-E", ROOT / "tools" / "package.py", tmp_path]  # -S: no installed package
    entries = zipfile.ZipFile(subprocess.check_output(command, cwd=tmp_path, text=True).strip()).infolist()
    pictures = [entry.CRC for entry in entries if entry.filename.endswith(".png")]
    assert len(pictures) == len(set(pictures)) > 0
    assert {entry.external_attr >> 16 & 0o777 for entry in entries if entry.filename.endswith(".html")} == {0o644}


HELP = """
QgsSettings().setValue("locale/overrideFlag", True)
QgsSettings().setValue("locale/userLocale", {locale!r})
qgis.utils.plugins["variogrid"].unload()
qgis.utils.plugins["variogrid"].initProcessing()
from variogrid.algorithms.framework.manual import start_page
def described(tool):
    shown = [one for one in tool.parameterDefinitions() if not one.flags() & one.FlagHidden]
    shown.sort(key=lambda one: 2 if one.isDestination() else bool(one.flags() & one.FlagAdvanced))
    shown += [one for one in tool.outputDefinitions() if not tool.parameterDefinition(one.name())]
    texts = [one.help() for one in shown if hasattr(one, "help")] + tool.help_paragraphs()
    texts += [option for one in shown if one.type() == "enum" for option in one.options()]
    return tool.helpUrl(), tool.displayName(), [one.description() + " " + one.name() for one in shown], texts
answer = start_page(), [described(QgsApplication.processingRegistry().createAlgorithmById(tool)) for tool in tools()]
"""


@pytest.mark.parametrize(("locale", "language"), [("en_GB", "en"), ("es_MX", "es"), ("fi", "en")])
def test_a_tools_page_says_all_that_its_dialog_does_in_the_same_language(in_fresh_qgis, tmp_path, locale, language):
    start, tools = in_fresh_qgis(HELP.format(locale=locale), tmp_path)
    assert local_file(start).parts[-6:] == (
        "José Muñoz #2, 100%",
        "plugins",
        "variogrid",
        "manual",
        language,
        "index.html",
    )
    assert read_page(local_file(start)).language == language
    assert len(tools) > 30
    for url, title, labels, texts in tools:
        page = read_page(local_file(url))
        assert (page.language, page.title, page.first_cells) == (language, title, labels)
        assert [text for text in texts if " ".join(html.unescape(text).split()) not in page.text] == []


def test_a_checkout_offers_the_markdown_in_place_of_the_built_pages(monkeypatch):
    assert local_file(manual.tool_page("kriging")).samefile(ROOT / "docs" / "reference.md")
    assert local_file(manual.start_page()).samefile(ROOT / "docs" / "README.md")
    for language, folder in (("es", "docs/es"), ("fr", "docs")):
        monkeypatch.setattr(manual, "tr", {"en": language}.get)
        assert local_file(manual.tool_page("kriging")).samefile(ROOT / folder / "reference.md")
        assert local_file(manual.start_page()).samefile(ROOT / folder / "README.md")


def test_it_loads_lightly_and_unloads_cleanly_twice(in_fresh_qgis, tmp_path):
    script = """
heavy = ("scipy", "matplotlib", "rasterio", "plotly", "variogrid.engine.common.arrays")
answer = {"loaded": [name for name in heavy if name in sys.modules], "from": variogrid.__file__, "cycles": []}
for _ in range(2):
    worked = attempt("kriging", **meuse)["RMSE"] > 0
    answer["cycles"].append([worked, qgis.utils.unloadPlugin("variogrid"), tools()])
    qgis.utils.loadPlugin("variogrid") and qgis.utils.startProcessingPlugin("variogrid")
"""
    answer = in_fresh_qgis(script, tmp_path)
    assert not answer["from"].startswith(str(ROOT))
    assert (answer["loaded"], answer["cycles"]) == ([], [[True, True, []]] * 2)


def test_without_scipy_it_loads_and_says_how_to_install_it(in_fresh_qgis, tmp_path):
    answer = in_fresh_qgis('answer = attempt("kriging", **meuse)', tmp_path, ["scipy"])
    assert "sudo apt install python3-scipy" in answer


def test_without_rasterio_and_matplotlib_it_maps_and_reports(in_fresh_qgis, tmp_path):
    script = f'answer = attempt("kriging", **meuse, OUTPUT="{tmp_path}/a.tif", REPORT="{tmp_path}/a.html")'
    answer = in_fresh_qgis(script, tmp_path, ["rasterio", "matplotlib"])
    assert read_raster(answer["OUTPUT"]).values.shape == (39, 28)
    html = (tmp_path / "a.html").read_text()
    assert (html.count("matplotlib is not installed"), "<img" in html, "Mean absolute error" in html) == (
        1,
        False,
        True,
    )


def test_without_plotly_and_distributed_only_the_view_and_the_cluster_are_refused(in_fresh_qgis, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as scheduler:
        script = f"""
answer = {{"map": attempt("idw", **meuse, OUTPUT="{tmp_path}/a.tif")["OUTPUT"]}}
answer["view"] = attempt("view3d", INPUT=[answer["map"]], OUTPUT="{tmp_path}/a.html")
answer["volume"] = attempt("view3d", INPUT=[answer["map"]] * 2)["VOLUME"]
answer["cluster"] = attempt("idw", **meuse, SCHEDULER="tcp://127.0.0.1:{scheduler.getsockname()[1]}")
"""
        answer = in_fresh_qgis(script, tmp_path, ["plotly", "distributed", "dask"])
    assert (read_raster(answer["map"]).values.shape, answer["volume"]) == ((39, 28), 0)
    assert "sudo apt install python3-plotly" in answer["view"]
    assert not (tmp_path / "a.html").exists()
    assert 'needs the Python package "distributed"; install it, or leave the scheduler empty' in answer["cluster"]


@pytest.mark.skipif(find_spec("rasterio") is None, reason="the wheel depends on rasterio")
def test_the_wheel_gives_a_working_engine_without_qgis(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
        capture_output=True,
    )
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
    script = """
import sys
sys.modules["qgis"] = sys.modules["osgeo"] = None
from variogrid import engine
[getattr(engine, name) for name in engine.__all__]
surface = engine.Kriging("10 linear").fit(engine.Samples([[1, 4], [2, 1], [3, 3]], [50, 40, 25]))
engine.write_map(surface, engine.Grid.covering((1.5, 1.5, 2.5, 2.5), 1), "map.tif")
import rasterio
print(engine.__file__, rasterio.open("map.tif").read(1)[0, 0])
"""
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    where, value = subprocess.check_output(
        [sys.executable, "-c", script], cwd=tmp_path, env=environment, text=True
    ).split()
    assert where.startswith(str(tmp_path))
    assert float(value) == pytest.approx(37.104751)
