import click

from server.cli import _site


@click.group()
def account() -> None:
    """Get back into an account."""


@account.command()
@click.argument("login")
def link(login: str) -> None:
    """Print a one-time link that sets the password of LOGIN, an email address or a username."""
    from server.services.errors import Invalid
    from server.services.people import invitations, site

    with _site.opened() as database:
        try:
            click.echo(_site.address(invitations.for_account(database, None, login).path))
        except Invalid as error:
            admins = ", ".join(user.login for user in site.teachers(database) if user.is_admin)
            raise ValueError(f"{error} Administrators: {admins or 'none yet, so run flexure serve'}.") from None
