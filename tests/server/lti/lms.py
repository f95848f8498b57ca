"""An LMS on loopback: the lti1p3platform package, with Moodle's or Canvas's behaviour added where it has none."""

import json
import time
from datetime import datetime
from functools import cache
from threading import Event, Thread
from urllib.parse import parse_qsl, urlsplit

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from flask import Flask, abort, redirect, render_template_string, request
from lti1p3platform.exceptions import LtiException
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from werkzeug.serving import make_server

from server import clock

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
INSTRUCTOR, LEARNER = f"{MEMBERSHIP}#Instructor", f"{MEMBERSHIP}#Learner"
SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
ABSENT = object()
_POSTING = """<form method="post" action="{{ url }}">{% for name, value in fields.items() %}
<input type="hidden" name="{{ name }}" value="{{ value }}">{% endfor %}</form>
<script>document.forms[0].submit()</script>"""


@cache
def key_pair(name):
    private = rsa.generate_private_key(65537, 2048)
    pem = private.public_key().public_bytes(serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo)
    return private, pem.decode()


class _Registration(Registration):
    def get_kid(self):
        return self.get_jwks()[0]["kid"]


class _Platform(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, registration):
        self._registration = registration
        # The tests move Flexure's clock, so `Lms.decode` checks times against that.
        self._jwt_verify_options |= {"verify_iat": False, "verify_exp": False}

    def get_registration_by_params(self):
        return self._registration


class _Query(Request):
    def build_metadata(self, request):
        return {"get_data": request, "form_data": {}}


class _Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class _Launch(LTIAdvantageMessageLaunchAbstract):
    def get_launch_data(self):
        claims, state = super().get_launch_data()
        now = int(clock.now().timestamp())
        claims |= {"iat": now, "exp": now + 60} | self.changes
        return {name: value for name, value in claims.items() if value is not ABSENT}, state

    def render_launch_form(self, launch_data):
        return launch_data


class Lms:
    """`grades` is by line item and user. `trouble`, if set, answers every call from the tool's server instead."""

    def __init__(self, kind, host):
        self.kind, self.clicks, self.grades, self.times, self.posts, self.calls = kind, {}, {}, {}, [], []
        self.students, self.assertions, self.items, self.trouble, self.over = set(), [], [], None, Event()
        self.server = make_server("127.0.0.1", 0, self._app(), threaded=True)
        self.address = f"http://{host}:{self.server.port}"
        self.issuer = self.address if kind == "moodle" else "https://canvas.example"
        self.registration = _Registration().set_iss(self.issuer).set_client_id("client").set_deployment_id("1")
        self.platform = _Platform(registration=self.registration)
        self.use_key("first")
        Thread(target=self.server.serve_forever, args=(0.005,), daemon=True).start()

    def stop(self):
        self.over.set()
        self.server.shutdown()
        self.server.server_close()

    def use_key(self, name):
        private, public = key_pair(name)
        self.registration.set_platform_private_key(private).set_platform_public_key(public)

    def add_tool(self, site, fetch_keys):
        self.launch_url, self.fetch_keys = f"{site}/lti/launch", fetch_keys
        self.registration.set_oidc_login_url(f"{site}/lti/login").set_launch_url(self.launch_url)
        self.registration.set_deeplink_launch_url(self.launch_url)

    @property
    def details(self):
        urls = {f"{name}_url": f"{self.address}/{name}" for name in ("auth", "token", "jwks")}
        return {"name": self.kind.title(), "issuer": self.issuer, "client_id": "client", "deployment_ids": ["1"]} | urls

    def click(self, user="s1", roles=(LEARNER,), **what):
        """The address of the tool's login, for someone who opens a link."""
        hint = json.dumps({"launchid": f"launch{time.monotonic_ns()}"})
        self.clicks[hint] = {"user": user, "roles": list(roles), **what}
        if LEARNER in roles:
            self.students.add(user)
        login = _Login(None, self.platform)
        login.set_lti_message_hint(hint)
        return login.initiate_login(user)

    def authenticate(self, query):
        """The form that goes to the tool. As in Moodle, a hint works once."""
        fixed = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        click = self.clicks.pop(query["lti_message_hint"])
        assert query.items() >= (fixed | {"redirect_uri": self.launch_url, "login_hint": click["user"]}).items()
        form = self._launch(_Launch(_Query(query), self.platform), **click).lti_launch()
        return {"state": form["state"], "id_token": form["id_token"]}

    def _launch(self, launch, user, roles, context="c1", link="1", assignment=None, graded=True, claims=(), **person):
        launch.changes = ({"azp": ABSENT} if self.kind == "moodle" else {}) | dict(claims)
        launch.set_id_token_expiration(None)
        launch.set_user_data(user, roles, person.get("name", f"Sample {user.upper()}"), person.get("email"))
        launch.set_launch_context_claim(context, None, "Mechanics of Solids", f"MECH-{context}")
        if link is None:
            return launch.set_dl(f"{self.address}/return?sesskey=k", extra_data="opaque")
        launch.set_resource_link_claim(link, title=f"Link {link}")
        if assignment:
            launch.set_custom_parameters_claim({"flexure_assignment": str(assignment)})
        line_item = f"{self.address}/lineitems/{link}" + ("/lineitem?type_id=1" if self.kind == "moodle" else "")
        return launch.set_ags(f"{self.address}/lineitems", person.get("line_item", line_item) if graded else None)

    def decode(self, token):
        """With no leeway, as in Moodle."""
        self.registration.set_tool_key_set(self.fetch_keys())
        claims = self.platform.tool_validate_and_decode(token)
        assert claims["iat"] <= clock.now().timestamp() < claims["exp"]
        return claims

    def take_deep_link(self, token):
        claims = self.decode(token)
        assert (claims["iss"], claims["aud"], claims[CLAIM + "deployment_id"]) == ("client", self.issuer, "1")
        assert claims["https://purl.imsglobal.org/spec/lti-dl/claim/data"] == "opaque"
        self.items += self.platform.validate_deeplinking_resp({"JWT": token})

    def _token(self):
        claims = self.decode(request.form["client_assertion"])
        is_new = claims["jti"] not in [each["jti"] for each in self.assertions]
        self.assertions.append(claims)
        if not (is_new and claims["iss"] == claims["sub"] == "client" and claims["aud"] == f"{self.address}/token"):
            return {"error": "invalid_client"}, 400
        return self.platform.get_access_token(request.form)

    def _score(self, item):
        try:
            self.platform.validate_token(request.authorization.token, [SCORE_SCOPE]) or abort(401)
        except (LtiException, jwt.PyJWTError):
            abort(401)
        if request.content_type != "application/vnd.ims.lis.v1.score+json":
            abort(400)
        score, is_moodle = request.get_json(), self.kind == "moodle"
        place, moment = (item, score["userId"]), datetime.fromisoformat(score["timestamp"]).timestamp()
        self.posts.append(score)
        if is_moodle and request.query_string != b"type_id=1":
            abort(400)
        if score["userId"] not in self.students:
            return "User is not a student", 400 if is_moodle else 422
        if int(moment) <= int(self.times.get(place, 0)) if is_moodle else moment < self.times.get(place, 0):
            return "Refusing score with an earlier timestamp", 409 if is_moodle else 400
        is_graded = "scoreGiven" in score and score["gradingProgress"] == "FullyGraded"
        self.times[place], self.grades[place] = (
            moment,
            (score["scoreGiven"], score["scoreMaximum"]) if is_graded else None,
        )
        return "", 200

    def _app(self):
        app = Flask("lms")

        @app.before_request
        def misbehave():
            if "Flexure" in request.user_agent.string:
                self.calls.append(request.path)
                return self.trouble and self.trouble()
            return None

        @app.get("/course")
        def course():
            return render_template_string('<iframe src="{{ request.args.src }}" width="100%" height="700"></iframe>')

        @app.get("/start")
        def start():
            login = request.args["login"]
            fields = dict(parse_qsl(urlsplit(login).query))
            return render_template_string(_POSTING, url=login.partition("?")[0], fields=fields)

        @app.get("/auth")
        def auth():
            return render_template_string(
                _POSTING, url=self.launch_url, fields=self.authenticate(request.args.to_dict())
            )

        @app.post("/return")
        def take_back():
            self.take_deep_link(request.form["JWT"])
            return redirect("/added", 303)

        app.get("/added", endpoint="added")(lambda: "The link was added.")
        app.get("/jwks", endpoint="jwks")(lambda: self.platform.get_jwks())
        app.post("/token")(self._token)
        app.post("/lineitems/<item>" + ("/lineitem/scores" if self.kind == "moodle" else "/scores"))(self._score)
        return app
