import os

# Before NumPy loads: the products are small, and BLAS threads only slow them.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np
import pytest
from hypothesis import settings

from tests.support.servers import RedisServer, serve

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture
def rng():
    return np.random.default_rng(2302)


@pytest.fixture(scope="session")
def server():
    with serve() as running:
        yield running


@pytest.fixture
def redis_server():
    with RedisServer() as running:
        yield running
