import pytest

from server.services.lti import platform_keys
from tests.server.lti.campus import Campus
from tests.server.lti.lms import Lms


@pytest.fixture
def lms(request):
    platform_keys._known.clear()
    made = Lms(getattr(request, "param", "moodle"), "localhost")
    yield made
    made.stop()


@pytest.fixture
def unlinked(school, lms):
    return Campus(school, lms)


@pytest.fixture
def campus(unlinked):
    return unlinked.link()
