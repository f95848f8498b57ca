"""Speaks to a platform's Assignment and Grade Services."""

import json
import re
from datetime import datetime, timedelta
from urllib.parse import urlencode

from server import clock
from server.services.lti import keys
from server.services.lti.calls import Reply, Unreachable, call, check_registered
from server.services.lti.messages import SCORE_SCOPE
from server.services.lti.platforms import Platform
from server.services.lti.scores import Column, Score
from server.storage.database import Database

CALL_SECONDS = 10.0
_TOKEN_LIFE = timedelta(minutes=30)
_DOWN = (429, 502, 503, 504)
_LIKELY_CAUSES = {
    400: "The person may no longer be a student there.",
    401: "Its web server may be dropping the Authorization header.",
    403: "The link may have been deleted there, or its grade turned off.",
    404: "The link may have been deleted there.",
    409: "It holds a grade with a later time, or its clock is ahead.",
    422: "The person may no longer be a student there, or the assignment is not published there.",
}


class Refused(Exception):
    """The platform did not take this one score."""


class ScoreService:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._tokens: dict[int, tuple[Platform, str, datetime]] = {}

    def send(self, platform: Platform, column: Column, score: Score) -> None:
        """Raises Refused, NotRegistered or Unreachable."""
        path, mark, query = column.link.line_item.partition("?")
        url = f"{path.rstrip('/')}/scores{mark}{query}"
        check_registered(url, platform.origins)
        reply = self._post(platform, url, column, score)
        if reply.status == 401:
            del self._tokens[platform.id]
            reply = self._post(platform, url, column, score)
        if reply.status in _DOWN:
            raise Unreachable(f"The LMS answered {reply}.")
        if not 200 <= reply.status < 300:
            advice = "Redirects are not followed." if reply.status < 400 else _LIKELY_CAUSES.get(reply.status, "")
            raise Refused(f"The LMS answered {reply}. {advice}".strip())

    def _post(self, platform: Platform, url: str, column: Column, score: Score) -> Reply:
        authorization = f"Bearer {self._token(platform)}"
        headers = {"Authorization": authorization, "Content-Type": "application/vnd.ims.lis.v1.score+json"}
        return call(url, platform.origins, CALL_SECONDS, headers, json.dumps(_body(column, score)))

    def _token(self, platform: Platform) -> str:
        held = self._tokens.get(platform.id)
        if held is None or held[0] != platform or held[2] <= clock.now():
            held = self._tokens[platform.id] = platform, self._new_token(platform), clock.now() + _TOKEN_LIFE
        return held[1]

    def _new_token(self, platform: Platform) -> str:
        claims = {"iss": platform.client_id, "sub": platform.client_id}
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": keys.sign(
                self._database, claims | {"aud": platform.token_audience or platform.token_url}
            ),
            "scope": SCORE_SCOPE,
        }
        headers = {"Content-Type": "application/x-www-form-urlencoded", "Accept": "application/json"}
        reply = call(platform.token_url, platform.origins, CALL_SECONDS, headers, urlencode(form))
        token = reply.json().get("access_token")
        if reply.status == 200 and isinstance(token, str) and re.fullmatch("[!-~]+", token):
            return token
        said = "no usable token" if reply.status == 200 else reply
        advice = "" if reply.status in _DOWN else " Check that it can fetch Flexure's keys, and that it takes grades."
        raise Unreachable(f"Asked for an access token, the LMS answered {said}.{advice}")


def _body(column: Column, score: Score) -> dict[str, object]:
    """Moodle erases a grade that is anything but FullyGraded, so that is said of every score, even of open work."""
    body: dict[str, object] = {"userId": score.subject, "scoreMaximum": column.out_of}
    body["timestamp"] = clock.now().isoformat(timespec="milliseconds")
    if score.points is None:
        return body | {"activityProgress": "Initialized", "gradingProgress": "NotReady"}
    progress = "Completed" if score.is_complete else "Submitted"
    return body | {"scoreGiven": score.points, "activityProgress": progress, "gradingProgress": "FullyGraded"}
