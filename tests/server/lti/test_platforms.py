import jwt

from server.services.lti import keys
from tests.server.browsing import ON_SQLITE
from tests.server.lti.campus import words
from tests.server.school import wait

API = "/api/v1/admin/lti"
DETAILS = {
    "name": "Moodle",
    "issuer": "https://lms.example.edu",
    "client_id": "abc",
    "deployment_ids": ["1"],
    **{f"{name}_url": f"https://lms.example.edu/mod/lti/{name}.php" for name in ("auth", "token", "jwks")},
}


def test_the_page_shows_the_addresses_first_then_registers_edits_and_disables(school):
    admin = school.admin.browser
    page = admin.get("/admin/lti").text
    assert all(f"http://localhost/lti/{name}" in page for name in ("login", "launch", "jwks"))
    assert "BEGIN PUBLIC KEY" in page and "PRIVATE" not in page
    form = DETAILS | {"deployment_ids": "7\r\n\r\n 8 ", "other_origins": "HTTPS://Courses.example.edu:443/login"}
    refused = admin.post("/admin/lti/platforms", data=form | {"auth_url": "lms.example.edu"})
    assert refused.status_code == 422 and "must be a web address" in refused.text and 'value="abc"' in refused.text
    assert admin.post("/admin/lti/platforms", data=form).status_code == 303
    [made] = school.admin.api.get(f"{API}/platforms").json
    assert (made["deployment_ids"], made["other_origins"]) == (["7", "8"], ["https://courses.example.edu"])
    address = f"/admin/lti/platforms/{made['id']}"
    assert "registered already" in words(admin.post("/admin/lti/platforms", data=form))
    assert "7\n8</textarea>" in admin.get(address).text
    admin.post(address, data=form | {"name": "Old Moodle", "enabled": "no"})
    assert school.admin.api.get(f"{API}/platforms/{made['id']}").json == made | {"name": "Old Moodle", "enabled": False}


def test_the_api_refuses_details_that_cannot_be_used(school):
    api = school.admin.api
    address = f"{API}/platforms/{api.post(f'{API}/platforms', json=DETAILS).json['id']}"
    for change, cause in [
        ({"name": "\ud800"}, "control character"),
        ({"issuer": "a\x00"}, "control character"),
        ({"client_id": "c" * 256}, "at most 255"),
        ({"deployment_ids": []}, "at least one deployment"),
        ({"deployment_ids": list(map(str, range(501)))}, "at most 500"),
        ({"token_url": "file:///etc/hosts"}, "must be a web address"),
        ({"token_url": "https://user:password@lms.example.edu/"}, "must be a web address"),
        ({"jwks_url": "https://lms.example.edu:99999/"}, "must be a web address"),
        ({"other_origins": ["https://a.example; script-src *"]}, "must be a web address"),
        ({"other_origins": ["https://*.example.edu"]}, "must be a web address"),
    ]:
        refused = api.patch(address, json=change)
        assert (refused.status_code, cause in refused.json["message"]) == (422, True), change
    assert api.patch(address, json={"enabled": False}).json.items() >= (DETAILS | {"enabled": False}).items()
    assert api.get(f"{API}/platforms/999").status_code == 404


@ON_SQLITE
def test_the_public_address_is_the_one_to_paste(school, app):
    app.config["PUBLIC_URL"] = "https://flexure.example.edu"
    assert school.admin.api.get(API).json["launch_url"] == "https://flexure.example.edu/lti/launch"


def test_every_server_publishes_the_same_public_keys_and_an_old_one_for_a_week(school, client, make_app):
    def published():
        return [key["kid"] for key in client.get("/lti/jwks").json["keys"]]

    [old] = client.get("/lti/jwks").json["keys"]
    assert old.keys() == {"kty", "n", "e", "kid", "alg", "use"}
    assert make_app().test_client().get("/lti/jwks").json["keys"] == [old]
    new = school.admin.api.post(f"{API}/keys", json={}).json[0]
    token = keys.sign(school.database, {"sub": "us"})
    assert (
        jwt.decode(token, new["public_pem"], ["RS256"], options={"verify_iat": False, "verify_exp": False})["sub"]
        == "us"
    )
    wait(days=6)
    assert published() == [new["kid"], old["kid"]]
    wait(days=1)
    assert published() == [new["kid"]]
    school.admin.browser.post("/admin/lti/keys", data={"leaked": "yes"})
    assert len(published()) == 1 and published() != [new["kid"]]
