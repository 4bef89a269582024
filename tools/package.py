"""Build the zip for QGIS's "Install from ZIP": python tools/package.py [FOLDER]"""

from __future__ import annotations

import configparser
import sys
import time
import zipfile
from pathlib import Path

if __package__:
    from .manual.pages import html_pages
else:
    from manual.pages import html_pages  # type: ignore[no-redef]

ROOT = Path(__file__).resolve().parents[1]
SHIPPED = (
    "__init__.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "algorithms",
    "engine",
    "provider",
    "i18n",
    "examples",
    "docs",
)


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"variogrid-{metadata['general']['version']}.zip"
    files = shipped_files(ROOT)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.write(ROOT / file, f"variogrid/{file}")
        for file, text in html_pages(ROOT, files).items():
            entry = zipfile.ZipInfo(f"variogrid/{file}", time.localtime()[:6])
            entry.external_attr = 0o100644 << 16  # by default only whoever unpacks it could read it
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED)
    return path


def shipped_files(root: Path) -> list[str]:
    """The paths, from `root`, of what goes into the zip as it is."""
    files = (file for name in SHIPPED for file in (root / name, *(root / name).rglob("*")) if file.is_file())
    return sorted(
        path.as_posix()
        for path in (file.relative_to(root) for file in files)
        if not any(part.startswith((".", "__pycache__")) or part.endswith(".aux.xml") for part in path.parts)
    )


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
