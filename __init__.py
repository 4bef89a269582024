"""Variogrid: geostatistics for QGIS. Importing this package does not import QGIS."""

import sys
from typing import Any

# When QGIS reloads or upgrades the plugin, it forgets this package but only some of its modules.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]


def classFactory(iface: Any) -> Any:
    """Give QGIS the plugin object."""
    from .provider.plugin import VariogridPlugin

    return VariogridPlugin(iface)
