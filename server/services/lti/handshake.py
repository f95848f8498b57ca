"""The login that begins a launch, and the checks on the token that ends it.

A login stores nothing. Its `state` is signed, so any server can check it, and strangers cannot fill the disk.
"""

import json
import secrets
from collections.abc import Mapping
from dataclasses import astuple, dataclass
from hashlib import sha256
from typing import Any
from urllib.parse import urlencode

from itsdangerous import BadData, URLSafeSerializer
from joserfc import jws
from joserfc.errors import JoseError

from server import clock
from server.services.errors import Forbidden, Invalid
from server.services.lti.calls import Unreachable
from server.services.lti.messages import Claims, Message, check_target, read_message
from server.services.lti.platform_keys import find_key
from server.services.lti.platforms import Platform, enabled_platform, platform_for
from server.services.lti.text import tidy
from server.storage.database import Database

LOGIN_SECONDS = 600
LEEWAY_SECONDS = 60
_REQUIRED = ("iss", "login_hint", "target_link_uri")
_OPTIONAL = ("client_id", "lti_message_hint")
_LONGEST_PARAMETER = 4000
_RS256 = jws.JWSRegistry(algorithms=["RS256"], strict_check_header=False)


@dataclass(frozen=True)
class Login:
    """`asked` is what the platform sent, with which the login can be begun again in a new window."""

    platform_id: int
    nonce: str
    expires: int
    asked: dict[str, str]


def begin(database: Database, sent: Mapping[str, str], site: str) -> tuple[Platform, Login]:
    asked = {name: sent[name] for name in (*_REQUIRED, *_OPTIONAL) if name in sent}
    if missing := [name for name in _REQUIRED if not asked.get(name)]:
        raise Invalid(f"This address is for an LMS to begin a launch, and the request lacks {', '.join(missing)}.")
    if long := [name for name, value in asked.items() if len(value) > _LONGEST_PARAMETER]:
        raise Invalid(f"The login's {long[0]} can have at most {_LONGEST_PARAMETER} characters.")
    with database.reading() as connection:
        platform = platform_for(connection, asked["iss"], asked.get("client_id", ""))
    check_target(asked["target_link_uri"], site)
    return platform, Login(platform.id, secrets.token_hex(16), int(clock.now().timestamp()) + LOGIN_SECONDS, asked)


def authentication_url(platform: Platform, login: Login, secret_key: str, launch_url: str) -> str:
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": launch_url,
        "state": _signer(secret_key).dumps(astuple(login)),
        "nonce": login.nonce,
    }
    hints = {name: value for name, value in login.asked.items() if name.endswith("_hint")}
    return platform.auth_url + ("&" if "?" in platform.auth_url else "?") + urlencode(query | hints)


def login_of(state: str, secret_key: str) -> Login:
    try:
        login = Login(*_signer(secret_key).loads(state))
    except BadData:
        raise Forbidden("The launch's state is missing, or is not one that Flexure gave out.") from None
    if clock.now().timestamp() > login.expires:
        raise Forbidden("The launch took too long, and its state has expired. Open the link in the LMS again.")
    return login


def verify(database: Database, login: Login, token: str, site: str) -> Message:
    with database.reading() as connection:
        platform = enabled_platform(connection, login.platform_id)
    claims = _signed_claims(token, platform)
    _check_parties(claims, platform)
    _check_times(claims)
    if claims.get("nonce") != login.nonce:
        raise Forbidden("The token's nonce is not the one that Flexure gave out for this launch.")
    return read_message(claims, platform, site)


def _signer(secret_key: str) -> URLSafeSerializer:
    return URLSafeSerializer(secret_key, salt="lti state", signer_kwargs={"digest_method": sha256})


def _signed_claims(token: str, platform: Platform) -> Claims:
    try:
        parts = jws.extract_compact(token.encode(), registry=_RS256)
        algorithm, kid, claims = parts.protected["alg"], parts.protected.get("kid"), json.loads(parts.payload)
    except (JoseError, ValueError, TypeError, KeyError, AttributeError, RecursionError):
        claims = None
    if not isinstance(claims, dict):
        raise Forbidden("The launch's id_token is missing, or is not a signed JSON Web Token.")
    if algorithm != "RS256":
        raise Forbidden(f"The token must be signed with RS256, and its algorithm is {tidy(algorithm, 20)!r}.")
    try:
        key = find_key(platform, kid) if isinstance(kid, str) else None
    except Unreachable as error:
        raise Forbidden(f"The keys of {platform.name} could not be fetched. {error} Try again in a moment.") from None
    if key is None:
        raise Forbidden(f"The token's key (kid {tidy(kid, 80)!r}) is not in the keyset of {platform.name}.")
    try:
        jws.deserialize_compact(token, key, registry=_RS256)
    except (JoseError, ValueError, TypeError):
        raise Forbidden(f"The token's signature is not that of {platform.name}.") from None
    return claims


def _check_parties(claims: Claims, platform: Platform) -> None:
    if claims.get("iss") != platform.issuer:
        raise Forbidden(f"The token's issuer (iss) is not {platform.issuer}, which began this launch.")
    audience = claims["aud"] if isinstance(claims.get("aud"), list) else [claims.get("aud")]
    if platform.client_id not in audience:
        raise Forbidden("The token's audience (aud) is not Flexure's client ID.")
    if claims.get("azp", platform.client_id) != platform.client_id:
        raise Forbidden("The token's authorised party (azp) is not Flexure's client ID.")
    if len(audience) > 1 and "azp" not in claims:
        raise Forbidden("The token has several audiences, and no azp to say which it is for.")


def _check_times(claims: Claims) -> None:
    now, advice = clock.now().timestamp(), "Open the link again. If this repeats, a server's clock is wrong."
    if not (_is_time(claims.get("exp")) and _is_time(claims.get("iat")) and _is_time(claims.get("nbf", 0))):
        raise Forbidden("The token does not say when it was issued (iat) and when it expires (exp).")
    if claims["exp"] < now - LEEWAY_SECONDS:
        raise Forbidden(f"The token has expired. {advice}")
    if max(claims["iat"], claims.get("nbf", 0)) > now + LEEWAY_SECONDS:
        raise Forbidden(f"The token is dated in the future (iat). {advice}")
    if claims["iat"] < now - LOGIN_SECONDS - LEEWAY_SECONDS:
        raise Forbidden(f"The token was issued before this launch began (iat). {advice}")


def _is_time(value: Any) -> bool:
    return type(value) in (int, float) and 0 <= value < 1e12
