"""The version, from the one place that states it."""

import configparser
from pathlib import Path


def installed_version() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
