from contextlib import ExitStack

import pytest

from tests.catalog.sources.servers import Mock, yaz_ztest


@pytest.fixture(scope="session")
def ztest_log(tmp_path_factory):
    return tmp_path_factory.mktemp("ztest") / "log"


@pytest.fixture(scope="session")
def ztest(program, ztest_log):
    """Its port. It answers both protocols, and over Z39.50 finds as many records as the number searched for."""
    with yaz_ztest(program("yaz-ztest"), ztest_log) as port:
        yield port


@pytest.fixture
def mock():
    with ExitStack() as running:
        yield lambda *answers: running.enter_context(Mock(*answers))
