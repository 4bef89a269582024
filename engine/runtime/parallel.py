"""One ordered, bounded, cancellable parallel map, behind everything that uses more than one core."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from functools import cache
from operator import methodcaller
from typing import Any, Callable, TypeVar

from .blas import single_threaded_blas
from .progress import checkpoint, silenced

Job = TypeVar("Job")
Result = TypeVar("Result")

_threads: ContextVar[int | None] = ContextVar("variogrid_threads", default=None)
_executor: ContextVar[Any] = ContextVar("variogrid_executor", default=None)


def thread_count() -> int:
    """The threads that the current run may use."""
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return _threads.get() or available or 1


@contextmanager
def using_threads(count: int | None) -> Iterator[None]:
    """Use `count` threads inside this block; None means one a core."""
    token = _threads.set(count)
    try:
        yield
    finally:
        _threads.reset(token)


@contextmanager
def using_executor(executor: Any) -> Iterator[None]:
    """Send the work of `distributed_map` to a Dask client or a `concurrent.futures` executor; None for threads."""
    token = _executor.set(executor)
    try:
        yield
    finally:
        _executor.reset(token)


def current_executor() -> Any:
    return _executor.get()


def parallel_map(function: Callable[[Job], Result], jobs: Iterable[Job]) -> Iterator[Result]:
    """Yield `function(job)` for each job, in order.

    `jobs` is consumed in the calling thread and only a few ahead of the results, so it may read files that
    are not thread-safe, and memory stays bounded. Jobs cannot report: they return what there is to say.
    """
    _reuse_freed_memory()
    threads = thread_count()
    if threads == 1:
        yield from (run_job(function, job) for job in jobs)
        return
    with single_threaded_blas(), ThreadPoolExecutor(threads, thread_name_prefix="variogrid") as pool:
        yield from in_order(lambda job: pool.submit(copy_context().run, run_job, function, job), jobs, 2 * threads)


@cache
def _reuse_freed_memory() -> None:
    """Once glibc has freed a block this large it keeps smaller ones, sparing each new array its page faults."""
    bytes(30 * 2**20)


def run_job(function: Callable[[Job], Result], job: Job) -> Result:
    # BLAS rounds differently on several threads, so every job gets one, wherever it runs.
    with silenced(), using_threads(1), using_executor(None), single_threaded_blas():
        checkpoint()
        return function(job)


def in_order(
    submit: Callable[[Job], Any], jobs: Iterable[Job], ahead: int, wait: Callable[[Any], Any] = methodcaller("result")
) -> Iterator[Any]:
    """The results of the futures that `submit` gives, with at most `ahead` of them waiting behind the first."""
    pending: deque[Any] = deque()
    try:
        for job in jobs:
            pending.append(submit(job))
            if len(pending) > ahead:
                yield wait(pending.popleft())
        while pending:
            yield wait(pending.popleft())
    finally:
        for future in pending:
            future.cancel()
