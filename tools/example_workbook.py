"""Writes examples/laboratory.xlsx: the made-up results of a monitoring network around a drifting plume."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr

PATH = Path(__file__).resolve().parents[1] / "examples" / "laboratory.xlsx"
ORIGIN = np.array([440_000, 4_470_000])  # in EPSG:25830
DATES = [f"{year}-{month:02}-15" for year in (2023, 2024) for month in (3, 6, 9, 12)]


def results(wells: Any, generator: Any) -> list[Any]:
    rows, own = [], generator.normal(0, 0.2, (2, len(wells)))
    for number, date in enumerate(DATES):
        along, across = ((wells - (150 + 32 * number, 170 + 8 * number)) / (110 + 6 * number, 68 + number)).T
        plume = np.exp(-(along**2 + across**2) / 2)
        noise = own + generator.normal(0, 0.1, own.shape)
        benzene = 0.15 * np.exp((6.8 - 0.12 * number) * plume + noise[0])
        nitrate = (18 + wells[:, 1] / 12) * (1 - 0.8 * plume) * np.exp(noise[1] / 2 + 0.15 * np.sin(number * np.pi / 2))
        limit = 1.0 if number < 4 else 0.5  # the second year's laboratory also reports in another unit
        factor, unit = (1, "µg/L") if number < 5 else (1e-3, "mg/L")
        for well in np.flatnonzero(generator.random(len(wells)) > 0.12):
            name = f"MW-{well + 1}" if number != 2 else f"mw-{well + 1} "
            result = f"<{limit * factor:g}" if benzene[well] < limit else f"{benzene[well] * factor:.3g}"
            rows += [(name, date, "Benzene", result, unit), (name, date, "Nitrate", f"{nitrate[well]:.1f}", "mg/L")]
    return rows


def add_sheet(book: Any, name: str, columns: dict[str, int], rows: list[Any]) -> None:
    sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
    for column, kind in columns.items():
        sheet.CreateField(ogr.FieldDefn(column, kind))
    for row in rows:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for number, cell in enumerate(row):
            feature.SetField(number, cell)
        sheet.CreateFeature(feature)


def main() -> None:
    generator, text = np.random.default_rng(4), ogr.OFTString
    wells = np.indices((8, 5)).reshape(2, -1).T * (75, 80) + (40, 40) + generator.uniform(-28, 28, (40, 2))
    PATH.unlink(missing_ok=True)
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(PATH))
    columns = {"Well": text, "Date": ogr.OFTDate, "Analyte": text, "Result": text, "Unit": text}
    add_sheet(book, "Results", columns, results(wells, generator))
    places = [(f"MW-{number}", *place) for number, place in enumerate((wells + ORIGIN).round().tolist(), start=1)]
    add_sheet(book, "Wells", {"Well": text, "X": ogr.OFTReal, "Y": ogr.OFTReal}, places)


if __name__ == "__main__":
    main()
