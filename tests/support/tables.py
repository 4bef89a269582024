"""Reading the content of a file as the importers do, without QGIS."""

from typing import NamedTuple

import numpy as np

from variogrid.engine.io.tables.decoding import decode
from variogrid.engine.io.tables.points import Points, table_points
from variogrid.engine.io.tables.reading import read_text
from variogrid.engine.io.tables.table import ReadOptions
from variogrid.engine.runtime.progress import Watcher, watching


class Warnings(Watcher):
    def __init__(self):
        self.text = ""

    def show_warning(self, text):
        self.text += text + "\n"


class Reading(NamedTuple):
    points: Points
    warnings: str

    @property
    def places(self):
        return self.points.coordinates.tolist()

    @property
    def fields(self):
        """As lists, with None for no value."""
        return {
            name: [None if isinstance(cell, float) and np.isnan(cell) else cell for cell in column.tolist()]
            for name, column in self.points.fields.items()
        }


def table_of(content, options=None):
    options = options or ReadOptions()
    return read_text(decode(content.encode() if isinstance(content, str) else content, options.encoding), options)


def read(content, **options):
    options, log = ReadOptions(**options), Warnings()
    with watching(log):
        return Reading(table_points(table_of(content, options), options), log.text)
