"""Getting into an account, and looking after it."""

from typing import Any

from apiflask import APIBlueprint

from server import access
from server.access import Rule, allow
from server.api.common import REFUSALS, Json, needs_token
from server.api.people import schemas
from server.context import services
from server.services.people import credentials, joining, links, signing_in
from server.services.people.accounts import User
from server.services.people.credentials import Wanted

api = APIBlueprint("api_accounts", __name__, url_prefix="/api/v1", tag="Accounts")


@api.post("/tokens")
@allow(Rule.PUBLIC)
@api.input(schemas.SignIn, arg_name="body")
@api.output(schemas.TokenSecret, status_code=201)
@api.doc(responses=REFUSALS | {401: "The login and the password do not match"})
def sign_in(body: Json) -> Json:
    """Get a token with a login and a password"""
    wanted = Wanted("token", body["name"])
    return {"token": signing_in.sign_in(services().database, access.limiter(), body["login"], body["password"], wanted)}


@api.post("/accounts")
@allow(Rule.PUBLIC)
@api.input(schemas.Newcomer, arg_name="body")
@api.output(schemas.TokenSecret, status_code=201)
@api.doc(responses=REFUSALS)
def join_as_newcomer(body: Json) -> Json:
    """Make an account and join a course, by its join code"""
    database, limiter = services().database, access.limiter()
    course = joining.course_to_join(database, limiter, body.pop("join_code"))
    return {"token": joining.join_as_newcomer(database, limiter, course, wanted=Wanted("token"), **body)}


@api.get("/links/<secret>")
@allow(Rule.PUBLIC)
@api.output(schemas.LinkOffer)
@api.doc(responses=REFUSALS)
def read_link(secret: str) -> links.Offer:
    """See what a one-time link is for, without using it"""
    return links.offer_of(services().database, secret)


@api.post("/links/<secret>")
@allow(Rule.PUBLIC)
@api.input(schemas.LinkUse, arg_name="body")
@api.output(schemas.TokenSecret, status_code=201)
@api.doc(responses=REFUSALS)
def use_link(secret: str, body: Json) -> Json:
    """Use a one-time link"""
    return {"token": links.use(services().database, access.limiter(), secret, wanted=Wanted("token"), **body)[1]}


@api.get("/account")
@allow(Rule.SIGNED_IN)
@api.output(schemas.Account)
@needs_token(api)
def get_account() -> User:
    """Get your account"""
    return access.user()


@api.post("/account/password")
@allow(Rule.SIGNED_IN)
@api.input(schemas.PasswordChange, arg_name="body")
@api.output(schemas.TokenSecret)
@needs_token(api)
def change_password(body: Json) -> Json:
    """Change your password

    Every session and token ends, this one too. The response holds a new token.
    """
    asker = services().database, access.limiter(), access.user()
    return {"token": signing_in.change_password(*asker, body["password"], body["new_password"], Wanted("token"))}


@api.get("/account/tokens")
@allow(Rule.SIGNED_IN)
@api.output(schemas.ListedToken(many=True))
@needs_token(api)
def list_tokens() -> list[dict[str, Any]]:
    """List your tokens"""
    return credentials.tokens_of(services().database, access.user().id)


@api.post("/account/tokens")
@allow(Rule.SIGNED_IN)
@api.input(schemas.TokenName, arg_name="body")
@api.output(schemas.TokenSecret, status_code=201)
@needs_token(api)
def make_token(body: Json) -> Json:
    """Make another token"""
    return {"token": credentials.make_token(services().database, access.user().id, body["name"])}


@api.delete("/account/tokens/<int:token_id>")
@allow(Rule.SIGNED_IN)
@api.output({}, status_code=204)
@needs_token(api)
def revoke_token(token_id: int) -> None:
    """Revoke a token"""
    credentials.revoke_token(services().database, access.user().id, token_id)
