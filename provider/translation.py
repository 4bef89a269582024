"""Connects the engine's `tr` to the Qt catalogue for QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..engine.common.wording import set_translator

CONTEXT = "Variogrid"
CATALOGUES = Path(__file__).parents[1] / "i18n"


class Translation:
    def install(self) -> None:
        translator = QTranslator()
        if translator.load(f"variogrid_{QgsApplication.locale()}", str(CATALOGUES)):
            # As bytes, since PyQt takes only ASCII text here.
            set_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)

    def remove(self) -> None:
        set_translator(None)
