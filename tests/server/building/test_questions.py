import shutil

from server.services.building import problems
from tests.server.browsing import ON_SQLITE
from tests.server.samples import PRIVATE, RIGHT, SPAN, TEMPLATES, TIE, TIP


def draft(teach, *problem_ids, **settings):
    path = f"/assignments/{teach('POST', '/assignments', {'title': 'Draft'} | settings, 201)['id']}"
    return path, [teach("POST", f"{path}/questions", {"problem": each}, 201)["id"] for each in problem_ids]


def order(teach, path):
    return [(each["position"], *each["problems"]) for each in teach("GET", path)["questions"]]


@ON_SQLITE
def test_the_bank_is_searched_by_words_topic_and_level(teach):
    def found(query):
        return {each["id"]: each for each in teach("GET", f"/bank?{query}")}

    assert found("words=kept+EXAM")[PRIVATE]["published"] is False
    assert TIE in found("words=square+rods+pull")
    assert TIE not in found("words=square+rod+spring")
    narrowed = found("topic=axial&level=1")
    assert TIE in narrowed
    assert {(each["topic"], each["level"]) for each in narrowed.values()} == {("axial", 1)}
    assert found("words=%00(*") == found("")
    assert "no topic" in teach("GET", "/bank?topic=alchemy", status=422)["message"]


@ON_SQLITE
def test_a_preview_has_keys_and_working_and_can_be_drawn_again(teach):
    tie = teach("GET", f"/bank/{TIE}")
    assert [(part["name"], part["public"]) for part in tie["parts"]] == [(name, True) for name in RIGHT]
    assert float(tie["parts"][0]["key"].split()[0]) == 1369
    assert "1369" in tie["steps"][0]["maths"]
    assert teach("GET", f"/bank/{TIE}?units=us")["givens"]["b"] == "1.5 in"
    assert len({teach("GET", f"/bank/{PRIVATE}?number={n}")["givens"]["b"] for n in range(4)}) > 1
    assert "<svg" in teach("GET", f"/bank/{SPAN}")["figure"]
    teach("GET", "/bank/no-such-problem", status=404)


def test_assigning_a_key_that_is_the_same_for_everyone_warns(school, teach):
    path, _ = draft(teach)
    assert teach("POST", f"{path}/questions", {"problem": PRIVATE}, 201)["warnings"] == []
    assert "public" not in school.instructor.browser.get(school.url + path).text
    [warning] = teach("POST", f"{path}/questions", {"problems": [PRIVATE, TIP]}, 201)["warnings"]
    assert (warning["code"], warning["problem"], warning["parts"]) == ("public-key", TIP, ["deflection"])
    assert "public" in warning["message"]
    assert warning["message"] in school.instructor.browser.get(school.url + path).text


def test_a_formula_is_public_even_where_a_problem_has_several_variants():
    outline = problems.outline("energy-stepped-shaft", "si")
    assert len({part.key for part in outline.parts["twist"]}) > 1
    assert "twist" in [part.name for part in outline.public_parts]


@ON_SQLITE
def test_a_topic_is_a_pool_of_its_problems_that_suit_the_kind(teach):
    topic = next(each.topic for each in problems.search() if not each.fit_for_exams)
    every = problems.search(topic=topic)
    homework, exam = (draft(teach, kind=kind)[0] for kind in ("homework", "exam"))
    assert teach("POST", f"{homework}/questions", {"topic": topic}, 201)["problems"] == [each.id for each in every]
    fit = [each.id for each in every if each.fit_for_exams]
    assert teach("POST", f"{exam}/questions", {"topic": topic}, 201)["problems"] == fit
    [question] = teach("PATCH", homework, {"kind": "exam"})["questions"]
    warned = {each["problem"] for each in question["warnings"] if each["code"] == "not-for-exams"}
    assert warned == {each.id for each in every} - set(fit)


def test_questions_are_reordered_and_removed_without_gaps(teach):
    path, (tie, tip, span) = draft(teach, TIE, TIP, SPAN)
    teach("PATCH", f"{path}/questions/{span}", {"position": 1})
    teach("PATCH", f"{path}/questions/{tie}", {"position": 99})
    assert order(teach, path) == [(1, SPAN), (2, TIP), (3, TIE)]
    teach("PATCH", path, {"published": True})
    for question in (span, tip):
        teach("DELETE", f"{path}/questions/{question}", status=204)
    assert "needs a question" in teach("DELETE", f"{path}/questions/{tie}", status=409)["message"]
    assert order(teach, path) == [(1, TIE)]


def test_bad_questions_are_refused_with_their_cause(teach):
    path, [tie] = draft(teach, TIE)
    before = teach("GET", path)
    for body, cause in [
        ({}, "exactly one"),
        ({"problem": TIE, "topic": "axial"}, "exactly one"),
        ({"problems": []}, "problems"),
        ({"problems": [TIE, "no\0\ud800"]}, "no problem"),
        ({"topic": "\ud800"}, "no topic"),
        ({"topic": ""}, "Choose"),
        ({"problem": TIE, "points": -1}, "points"),
        ({"problem": TIE, "points": float("inf")}, "points"),
    ]:
        assert cause in teach("POST", f"{path}/questions", body, 422)["message"], body
    for tolerances, cause in [
        ({TIP: {}}, "not one of"),
        ({TIE: {"mass": "2%"}}, "no part"),
        ({TIE: {"state": "2%"}}, "no tolerance"),
        ({TIE: {"area": "2 kN"}}, "cannot be used"),
        ({TIE: {"area": "2"}}, "which you mean"),
        ({TIE: {"area": "0%"}}, "above 0"),
        ({TIE: {"area": "200%"}}, "at most 50%"),
        ({TIE: {"area": "\0"}}, "control character"),
    ]:
        body = {"tolerances": tolerances, "points": 1}
        assert cause in teach("PATCH", f"{path}/questions/{tie}", body, 422)["message"], body
    assert teach("GET", path) == before


def test_a_parts_own_tolerance_is_the_one_that_marks_it(school, teach):
    homework = school.assign(tolerance="0.1%")
    path = f"/assignments/{homework.id}"
    path += f"/questions/{teach('GET', path)['questions'][0]['id']}"
    assert teach("PATCH", path, {"tolerances": {TIE: {"area": "40 mm^2"}}})["tolerances"] == {TIE: {"area": "40 mm^2"}}
    [tie] = school.begin(homework)
    school.graded.submit(tie, {"area": "1400"})
    assert school.sitting(homework).score == 4
    assert "regrade" in teach("PATCH", path, {"tolerances": {}}, 409)["message"]


def test_once_begun_only_points_and_order_change(school, teach):
    homework = school.assign(TIE, TIP)
    path = f"/assignments/{homework.id}"
    tie = teach("GET", path)["questions"][0]["id"]
    school.graded.submit(school.begin(homework)[0], {"area": "1369"})
    teach("POST", f"{path}/questions", {"problem": SPAN}, 409)
    teach("DELETE", f"{path}/questions/{tie}", status=409)
    teach("PATCH", f"{path}/questions/{tie}", {"points": 30, "position": 2})
    assert (school.sitting(homework).score, order(teach, path)) == (10, [(1, TIP), (2, TIE)])


@ON_SQLITE
def test_templates_that_are_edited_broken_or_removed_are_seen_as_they_are(school, teach, tmp_path, monkeypatch):
    shutil.copytree(TEMPLATES, tmp_path / "own")
    monkeypatch.setenv("FLEXURE_TEMPLATES", str(tmp_path / "own"))
    file, (path, [question]) = tmp_path / "own/axial/sample_private.py", draft(teach, PRIVATE)
    source = file.read_text()
    for text, code in [
        (source.replace('"20..40 mm", step=1', '"20 mm"'), "public-key"),
        (source.replace("b * b", "1 / 0"), "unavailable"),
        ("not python", "unavailable"),
        (None, "unavailable"),
    ]:
        file.write_text(text) if text else file.unlink()
        assert [each["code"] for each in teach("GET", path)["questions"][0]["warnings"]] == [code]
        for page in (path, f"{path}/questions/{question}", "/bank?words=square&topic=axial"):
            assert school.instructor.browser.get(school.url + page).status_code == 200
