import pytest

from tests.server.marks.support import Desk


@pytest.fixture
def desk(school):
    """A homework of one tie rod, whose three parts are worth 4 points each."""
    return Desk(school, school.assign())
