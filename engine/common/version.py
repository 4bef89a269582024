"""The version, from the one place that states it, and the mark by which a report is known as ours."""

import configparser
from pathlib import Path

REPORT_MARK = '<meta name="generator" content="Variogrid">'  # just before the title of every report


def installed_version() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
