"""Runs inside desktop QGIS, for test_desktop.py. CHECKS picks some of them, as pytest's -k does."""

import os
import sys
from pathlib import Path

HEAVY = ("scipy", "matplotlib", "rasterio", "plotly", "variogrid.engine.common.arrays", "variogrid.provider.editor")
assert not [name for name in HEAVY if name in sys.modules]

folder = Path(__file__).parent
sys.path += [os.environ["VARIOGRID_PACKAGES"], str(folder.parents[1])]
os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
sys.dont_write_bytecode = True

import pytest  # noqa: E402

options = ["--noconftest", "-p", "support.desktop", "-p", "no:cacheprovider", "-o", "python_files=check_*.py"]
assert pytest.main([str(folder), *options, "--tb=short", "--capture=sys", "-k", os.environ.get("CHECKS", "")]) == 0
