#!/usr/bin/env bash
# Install what is missing on Debian 12 or later, then make .venv from QGIS's own Python.
# Arguments are further Debian packages to install. WITHOUT names one to leave out.
set -euo pipefail
cd "$(dirname "$0")/.."

missing=()
for package in qgis python3-qgis qgis-providers python3-venv python3-scipy python3-matplotlib python3-rasterio \
    python3-plotly libopenblas0-pthread fonts-dejavu-core git "$@"; do
    [[ $package != "${WITHOUT:-}" ]] || continue
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
done
if ((${#missing[@]})); then
    as_root=()
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

if ! cmp -s tools/requirements.txt .venv/requirements.txt; then
    /usr/bin/python3 -m venv --system-site-packages .venv
    .venv/bin/python -m pip install --quiet --requirement tools/requirements.txt
    cp tools/requirements.txt .venv/requirements.txt
fi

# QGIS and Python know the checkout as "variogrid", whatever its folder is called.
mkdir -p .venv/plugins
ln -sfn "$PWD" .venv/plugins/variogrid
echo "$PWD/.venv/plugins" >"$(.venv/bin/python -c 'import site; print(site.getsitepackages()[0])')/variogrid.pth"
