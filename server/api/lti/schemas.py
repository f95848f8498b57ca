"""What the routes of LTI take and give."""

from apiflask import Schema
from marshmallow.fields import Boolean, DateTime, Dict, Float, Integer, List, Nested, String
from marshmallow.validate import OneOf, Range

from server.api.common import about
from server.services.lti.reports import State

_ID = Range(1, 999_999_999)


class LtiAddresses(Schema):
    login_url = String(**about("The LMS's Initiate login URL."))
    launch_url = String(**about("Its tool URL, redirect URI and content selection URL."))
    jwks_url = String(**about("Our public keyset."))


class NewLtiPlatform(Schema):
    name = String(required=True)
    issuer = String(**about("Exactly as the LMS sends it. Moodle calls it the Platform ID."))
    client_id = String(required=True)
    deployment_ids = List(String(), required=True)
    auth_url = String(**about("Where the browser is sent to be authenticated."))
    token_url = String(**about("Where an access token is asked for."))
    jwks_url = String(**about("The platform's public keyset."))
    token_audience = String(**about("Empty for the token_url.", required=False))
    other_origins = List(String(), **about("Where else the LMS shows its pages and takes scores.", required=False))
    enabled = Boolean()


class LtiPlatform(NewLtiPlatform):
    id = Integer(required=True)


class LtiKey(Schema):
    kid = String(required=True)
    public_pem = String(required=True)
    created_at = DateTime(required=True)
    expires_at = DateTime(allow_none=True, **about("When it stops being published. The key that signs has none."))


class LtiRotation(Schema):
    keep_old = Boolean(**about("False withdraws the old keys at once, as after a leak.", required=False))


class LtiScore(Schema):
    member_id = Integer(required=True)
    name = String(required=True)
    points = Float(allow_none=True, **about("What the LMS should hold. With none, its grade is to be cleared."))
    state = String(required=True, validate=OneOf([state.value for state in State]))
    error = String(**about("Why the last try failed."))
    sent_at = DateTime(allow_none=True, **about("When the LMS last took a score of theirs."))
    next_try_at = DateTime(required=True, allow_none=True)


class LtiLink(Schema):
    id = Integer(required=True)
    title = String(required=True)
    assignment_id = Integer(required=True, allow_none=True)
    note = String(**about("Why no score is sent, if none is."))
    counts = Dict(String(), Integer(), **about("Of the scores, by state."))
    scores = List(Nested(LtiScore), required=True)


class LtiContext(Schema):
    id = Integer(required=True)
    title = String(**about("The course's title in the LMS."))
    platform = String(required=True)
    links = List(Nested(LtiLink), required=True)


class LtiReport(Schema):
    contexts = List(Nested(LtiContext), required=True)
    unlaunched = Integer(**about("How many students have never come from the LMS, which gets no score of theirs."))


class LtiResend(Schema):
    link_id = Integer(strict=True, validate=_ID, **about("With none, every link's.", required=False))
    failed_only = Boolean()


class LtiQueued(Schema):
    queued = Integer(required=True)


class LtiLinkChange(Schema):
    assignment_id = Integer(strict=True, validate=_ID, allow_none=True, **about("With null, the whole course."))


class LtiPair(Schema):
    launched_id = Integer(strict=True, validate=_ID, **about("The member who came from the LMS, and stays."))
    listed_id = Integer(strict=True, validate=_ID, **about("The member from a roster or a join code."))


class LtiDouble(Schema):
    launched_id = Integer(required=True, attribute="launched.id")
    listed_id = Integer(required=True, attribute="listed.id")
    shared = List(String(), **about("What the two have in common."))


class LtiMerges(Schema):
    pairs = List(Nested(LtiPair), required=True)
