"""Runs the bulk of a job on an existing Dask cluster. Nothing here connects anywhere unless given an address."""

from __future__ import annotations

import time
import uuid
import warnings
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from importlib.util import find_spec
from typing import Any, Callable

from ..common.errors import VariogridError
from ..common.version import installed_version
from ..common.wording import tr
from .parallel import Job, Result, current_executor, in_order, parallel_map, run_job, thread_count, using_executor
from .progress import checkpoint, inform

_CONNECTION_SECONDS = 3
_SECONDS_WITHOUT_WORKERS = 60


@contextmanager
def using_cluster(address: str) -> Iterator[None]:
    """Use the scheduler at `address` inside this block; an empty address changes nothing."""
    if not address:
        yield
        return
    if find_spec("distributed") is None:
        raise VariogridError(
            tr('A cluster needs the Python package "distributed"; install it, or leave the scheduler empty.')
        )
    from distributed import Client

    try:
        client = Client(address, timeout=_CONNECTION_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise VariogridError(
            tr(
                'No Dask scheduler answers at "{address}"; check that it is running, or leave the address empty.',
                address=address,
            )
        ) from error
    try:
        inform(tr("Computing on a Dask cluster; threads: {count}.", count=_check_workers(client)))
        with using_executor(client):
            yield
    finally:
        client.close()


def cluster_map(client: Any, function: Callable[[Job], Result], jobs: Iterable[Job]) -> Iterator[Result]:
    """`parallel_map` on a cluster. `function`, with the fitted surface that it holds, reaches each worker once."""
    threads = _check_workers(client)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", message="(?s).*[Ll]arge (object|graph)")
        # The result of a task, not scattered data: the scheduler can make it again if its workers die.
        shared = client.submit(_unpack, _Parcel(function), key=f"variogrid-method-{uuid.uuid4().hex}")

    def submit(job: Job) -> Any:
        return client.submit(_run, shared, _Parcel(job), installed_version(), pure=False)

    yield from in_order(submit, jobs, 3 * threads, lambda future: _wait(client, future))


class _Parcel:
    """Keeps Dask from taking apart tuples, partials and dataclasses, which it would read as tasks."""

    def __init__(self, content: Any) -> None:
        self.content = content


def _unpack(parcel: _Parcel) -> Any:
    return parcel.content


def _run(function: Callable[[Any], Any], job: _Parcel, version: str) -> Any:
    _require_version(version, [installed_version()])  # again here, for workers that join midway
    return run_job(function, job.content)


def _check_workers(client: Any) -> int:
    """Their total number of threads."""
    threads = sum(client.nthreads().values())
    if not threads:
        raise VariogridError(tr('The Dask scheduler has no workers; start some with "dask worker".'))
    try:
        versions = [*client.run(installed_version).values()]
    except ImportError:
        versions = [tr("none")]
    _require_version(installed_version(), versions)
    return int(threads)


def _require_version(ours: str, theirs: list[str]) -> None:
    if set(theirs) != {ours}:
        raise VariogridError(
            tr(
                "This is Variogrid {ours}, but the cluster's workers have {theirs}; install the same version on all.",
                ours=ours,
                theirs=", ".join(sorted(set(theirs) - {ours})),
            )
        )


def _wait(client: Any, future: Any) -> Any:
    from concurrent.futures import CancelledError

    from distributed import TimeoutError as StillRunning
    from distributed.scheduler import KilledWorker

    seen_workers = time.monotonic()
    try:
        while time.monotonic() - seen_workers < _SECONDS_WITHOUT_WORKERS:
            checkpoint()
            try:
                return future.result(timeout=0.3)
            except StillRunning:
                if client.nthreads():
                    seen_workers = time.monotonic()
    except (CancelledError, KilledWorker, OSError) as error:
        raise _lost() from error
    raise _lost()


def _lost() -> VariogridError:
    return VariogridError(tr("The Dask cluster stopped working; check its scheduler and workers, and run again."))


def distributed_map(function: Callable[[Job], Result], jobs: Iterable[Job]) -> Iterator[Result]:
    """`parallel_map` for the bulk of a run, which goes to the current executor if there is one. All must pickle."""
    executor = current_executor()
    if executor is None:
        return parallel_map(function, jobs)
    if isinstance(executor, Executor):
        return in_order(lambda job: executor.submit(run_job, function, job), jobs, 4 * thread_count())
    return cluster_map(executor, function, jobs)
