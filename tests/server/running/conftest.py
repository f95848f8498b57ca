import pytest

from tests.server.running.processes import Server
from tests.server.school import School


@pytest.fixture
def serve(settings, tmp_path):
    """Launches a server, which is killed when the test ends. Call `ready()` on it."""
    servers = []

    def launch(*arguments, settings=settings, **options):
        servers.append(Server(settings, tmp_path / f"server-{len(servers)}.log", *arguments, **options))
        return servers[-1]

    yield launch
    for server in servers:
        server.kill()


@pytest.fixture
def live_school(app):
    """As `school`, on the clock that other processes keep."""
    return School(app)
