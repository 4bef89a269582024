"""A real Dask scheduler and workers, on the loopback address."""

import json
import os
import shutil
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import numpy as np
import pytest
from distributed import Client

from support.data import MEUSE_MODEL, ROOT, meuse, survey
from support.host import MEUSE, Feedback, point_layer, read_raster, refusal, run
from variogrid.engine import Grid, Kriging, write_map

ZINC = {
    "INPUT": MEUSE,
    "FIELD": "zinc",
    "MODEL": "20000 nugget + 130000 spherical(900)",
    "MAX_POINTS": 8,
    "CELL_SIZE": 4,
}


class Cluster:
    def __init__(self, folder, stack):
        self._folder, self._stack = folder, stack
        file = folder / "scheduler.json"
        self._start("scheduler", "--port", "0", "--dashboard-address", "127.0.0.1:0", "--scheduler-file", file)
        deadline = time.monotonic() + 60
        while not (file.exists() and file.read_text().endswith("}")) and time.monotonic() < deadline:
            time.sleep(0.05)
        self.address = json.loads(file.read_text())["address"]
        self.client = stack.enter_context(Client(self.address, set_as_default=False))

    def set_workers(self, count, **environment):
        self.client.retire_workers(list(self.client.nthreads()), close_workers=True)
        options = (self.address, "--no-nanny", "--nthreads", "1", "--local-directory", self._folder)
        workers = [self._start("worker", *options, **environment) for _ in range(count)]
        if count:
            self.client.wait_for_workers(count, timeout=60)
        return workers

    def _start(self, role, *options, **environment):
        command = [
            sys.executable,
            "-m",
            f"distributed.cli.dask_{role}",
            "--host",
            "127.0.0.1",
            "--no-dashboard",
            *options,
        ]
        process = subprocess.Popen(
            command, cwd=self._folder, env={**os.environ, **environment}, stderr=subprocess.DEVNULL
        )
        self._stack.callback(process.wait)
        self._stack.callback(process.kill)
        return process


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with ExitStack() as stack:
        yield Cluster(tmp_path_factory.mktemp("cluster"), stack)


def rasters(folder, feedback=None, **parameters):
    result = run("kriging", feedback, **ZINC, OUTPUT=folder / "a.tif", OUTPUT_STD_ERROR=folder / "b.tif", **parameters)
    return [read_raster(result[name]) for name in ("OUTPUT", "OUTPUT_STD_ERROR")]


def test_no_workers(cluster):
    cluster.set_workers(0)
    assert "has no workers" in refusal("kriging", **ZINC, SCHEDULER=cluster.address)


def test_the_raster_is_the_threaded_one_also_when_a_worker_is_killed(cluster, tmp_path):
    threaded, (victim, _) = rasters(tmp_path), cluster.set_workers(2)
    killing = Feedback()
    killing.progressChanged.connect(lambda done: victim.kill() if done > 50 else None)
    for feedback in (None, killing):
        for found, expected in zip(rasters(tmp_path, feedback, SCHEDULER=cluster.address), threaded):
            np.testing.assert_array_equal(found.values, expected.values)
            assert found.metadata == expected.metadata  # so the address is not in the recipe
        executed = cluster.client.run(lambda dask_worker: getattr(dask_worker, "state", dask_worker).executed_count)
        assert len(executed) == (1 if feedback else 2)
        assert min(executed.values()) > 2


def test_all_points_give_the_threaded_raster_too(cluster, tmp_path):
    cluster.set_workers(2)
    samples = survey("lines", 1500, 0.1)[0]
    job = {"INPUT": point_layer(samples.coordinates + 500_000, value=samples.values), "FIELD": "value", "CELL_SIZE": 3}
    job.update(MODEL="0.01 nugget + 1 exponential(300)", OUTPUT=tmp_path / "a.tif", OUTPUT_STD_ERROR=tmp_path / "b.tif")
    threaded, found = (
        [read_raster(result[name]).values for name in ("OUTPUT", "OUTPUT_STD_ERROR")]
        for result in (run("kriging", **job, SCHEDULER=address) for address in ("", cluster.address))
    )
    np.testing.assert_array_equal(found, threaded)


def test_workers_with_another_version(cluster, tmp_path):
    shutil.copytree(ROOT / "engine", tmp_path / "variogrid" / "engine")
    (tmp_path / "variogrid" / "__init__.py").touch()
    (tmp_path / "variogrid" / "metadata.txt").write_text("[general]\nversion=0.0.1\n")
    cluster.set_workers(1, PYTHONPATH=str(tmp_path))
    assert "workers have 0.0.1; install the same version" in refusal("kriging", **ZINC, SCHEDULER=cluster.address)


def test_an_unreachable_scheduler():
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # held, but not listening
        assert "No Dask scheduler answers" in refusal(
            "kriging", **ZINC, SCHEDULER=f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        )


def test_the_engine_takes_any_executor(tmp_path):
    class Counting(ThreadPoolExecutor):
        jobs = 0

        def submit(self, *arguments):
            self.jobs += 1
            return super().submit(*arguments)

    surface, grid = Kriging(MEUSE_MODEL).fit(meuse()), Grid.covering((179000, 330000, 182000, 330100), 10)
    with Counting() as executor:
        write_map(surface, grid, tmp_path / "a.tif", data_type="float64", executor=executor)
    assert executor.jobs == 3
    np.testing.assert_allclose(read_raster(tmp_path / "a.tif").values.ravel(), surface.predict(grid.centres()).estimate)
