#!/usr/bin/env bash
# Run the tests on Python 3.9 with the oldest packages that pyproject.toml allows. Arguments go to pytest.
# It needs Debian 12, whose QGIS 3.22 is the oldest too, and a python3.9 on the path, such as pyenv's.
set -euo pipefail
cd "$(dirname "$0")/.."
tools/setup.sh libgdal-dev g++

environment=$PWD/.venv/oldest
python=$environment/bin/python
if ! cmp -s tools/oldest-requirements.txt "$environment/requirements.txt"; then
    PYENV_VERSION=3.9 python3.9 -m venv --clear "$environment" ||
        { echo "Install Python 3.9, for example with: pyenv install 3.9" && exit 1; }
    "$python" -m pip install --quiet --requirement tools/oldest-requirements.txt
    "$python" -m pip install --quiet --no-build-isolation --no-cache-dir "gdal==$(gdal-config --version)"
    # No Debian has QGIS for Python 3.9. Its bindings use only calls that 3.9 has too, so they work under another name.
    packages=$("$python" -c 'import site; print(site.getsitepackages()[0])')
    for package in qgis PyQt5; do
        cp --recursive --dereference --no-clobber "/usr/lib/python3/dist-packages/$package" "$packages"
    done
    for module in "$packages"/qgis/*.cpython-*.so; do mv "$module" "${module%.cpython-*}.so"; done
    echo "$PWD/.venv/plugins" >"$packages/variogrid.pth"
    cp tools/oldest-requirements.txt "$environment/requirements.txt"
fi
# Desktop QGIS has its own Python built in.
exec "$python" -m pytest --ignore tests/provider/test_desktop.py "$@"
