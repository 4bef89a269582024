import os
import subprocess
import sys

import numpy as np
import pytest
import scipy.linalg

from variogrid.engine.runtime import blas
from variogrid.engine.runtime.parallel import parallel_map, using_threads


def test_jobs_get_one_blas_thread_and_the_setting_comes_back():
    scipy.linalg.inv(np.eye(2))
    read, write = blas._controls("numpy.linalg._umath_linalg")
    before = read()
    write(2)
    try:
        with using_threads(2):
            assert list(parallel_map(lambda _: read(), range(3))) == [1, 1, 1]
        assert read() == 2
    finally:
        write(before)


@pytest.mark.parametrize("method", ["Kriging()", "Kriging(trend=2)", "Spline()", "Automatic()"])
def test_fitting_survives_the_small_stack_of_a_background_thread_on_macos(method):
    script = f"""
import threading
import numpy as np
from variogrid.engine import *
random = np.random.default_rng(0)
places = random.uniform(0, 1000, (300, 2))
samples = Samples(places, np.sin(places[:, 0] / 90) + random.normal(0, 0.2, 300))
threading.stack_size(512 * 1024)
thread = threading.Thread(target=lambda: print(cross_validate({method}.fit(samples)).statistics.count))
thread.start()
thread.join()
"""
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "2"}
    assert subprocess.check_output([sys.executable, "-c", script], env=environment, text=True) == "300\n"
