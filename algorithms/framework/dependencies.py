"""What to say when a Python package that every tool needs is missing."""

from __future__ import annotations

import os
import sys
from importlib.util import find_spec

from ...engine.common.wording import tr


def missing_dependency_message() -> str | None:
    """Checks without importing, so it costs nothing at start-up."""
    for package in ("numpy", "scipy"):
        if find_spec(package) is None:
            problem = tr("Variogrid needs the Python package {package}.", package=package)
            return f"{problem} {installation_advice(package)}"
    return None


def installation_advice(package: str) -> str:
    if sys.platform == "win32":
        return tr(
            'Open "OSGeo4W Shell" from the Start menu, run "python -m pip install {package}", and restart QGIS.',
            package=package,
        )
    if sys.platform == "darwin":
        return tr("Install QGIS with the macOS installer from qgis.org, which includes it.")
    if "FLATPAK_ID" in os.environ:
        return tr(
            'Run "flatpak run --command=pip3 org.qgis.qgis install --user {package}", and restart QGIS.',
            package=package,
        )
    return tr(
        'Install it with your package manager, as in "sudo apt install python3-{package}", and restart QGIS.',
        package=package,
    )
