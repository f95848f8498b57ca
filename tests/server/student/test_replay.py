from contextlib import suppress

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from server import clock
from server.scoring.drafts import Typed
from server.services.building import assignments
from server.services.errors import Conflict
from server.services.work.closing import close_overdue
from server.services.work.replay import replay
from server.services.work.sittings import get_assignment, questions_of
from tests.server.samples import TIE
from tests.server.school import START, wait
from tests.server.student.doing import FOLLOWING, WRONG_AREA

ANSWERS = st.fixed_dictionaries(
    {},
    optional={
        "area": st.sampled_from(["1369", WRONG_AREA, "1000", "5 kN", ""]),
        "stress": st.sampled_from(["60.63", FOLLOWING, "83", "1,000 or so", ""]),
        "state": st.sampled_from(["tension", "compression", "?"]),
    },
)
ACTS = st.sampled_from(
    ["submit"] * 3 + ["check", "draft", "draft", "hint", "reveal", "retry", "wait", "wait", "extend"]
)
POLICIES = st.one_of(
    st.fixed_dictionaries(
        {
            "attempts": st.sampled_from([1, 2, None]),
            "late_days": st.sampled_from([0, 5]),
            "follow_credit": st.sampled_from([0.5, 1]),
            "solutions": st.sampled_from(["on_request", "after_close"]),
            "retries": st.just(1),
        }
    ),
    st.just({"kind": "exam", "feedback": "after_close", "solutions": "after_close", "hints": True}),
)


@settings(max_examples=40, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(policy=POLICIES, story=st.lists(st.tuples(ACTS, ANSWERS), min_size=4, max_size=14))
def test_live_scores_always_equal_a_replay(school, policy, story):
    clock.stop_at(START)
    work, graded, member = school.assign(TIE, **policy), school.graded, school.student.member
    (id,) = school.begin(work)

    def compare():
        with school.database.reading() as connection:
            (replayed,) = replay(connection, get_assignment(connection, work.id), questions_of(connection, work.id))
        assert (replayed.earned, replayed.changed_variants, replayed.changed_events) == (
            replayed.sitting.earned,
            [],
            [],
        )
        assert 0 <= replayed.earned <= 12

    def extend(answers):
        compare()
        assignments.extend(school.database, work.id, member.id, extra_minutes=3000 * len(answers), extra_attempts=1)

    acts = {
        "submit": lambda answers: graded.submit(id, answers),
        "check": lambda answers: graded.check(id, {name: Typed(text) for name, text in answers.items()}),
        "draft": lambda answers: graded.save_drafts(id, answers),
        "hint": lambda answers: graded.open_hint(id, next(iter(answers), "stress")),
        "reveal": lambda _: graded.reveal(id),
        "retry": lambda _: graded.retry(id),
        "wait": lambda answers: (wait(days=4 + len(answers)), close_overdue(school.database)),
        "extend": extend,
    }
    for act, answers in story:
        with suppress(Conflict):
            acts[act](answers)
    compare()
    wait(days=30)
    close_overdue(school.database)
    compare()
