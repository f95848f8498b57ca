"""`flexure serve` with bare routes in place of the app. Each reads a row and durably inserts one.

One uses SQLAlchemy's ORM, as most Flask apps do, and the other statements of its Core that are built beforehand.
The server, its threads and processes, the database and its settings are the product's own.
"""

from flask import Flask, request
from sqlalchemy import bindparam, insert, select
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, mapped_column

from server import serving
from server.app import create_app
from server.cli import main
from server.context import services

ROWS = 1000
ROUTES = {"orm": "the bare ORM route", "core": "the bare Core route"}


class Row(DeclarativeBase):
    id: Mapped[int] = mapped_column(primary_key=True)
    text: Mapped[str]


class Key(Row):
    __tablename__ = "bare_keys"


class Answer(Row):
    __tablename__ = "bare_answers"


_READ, _INSERT = select(Key.__table__).where(Key.__table__.c.id == bindparam("id")), insert(Answer.__table__)


def bare_app(settings):
    app = Flask(__name__)
    app.extensions["flexure"] = services(create_app(settings))
    database = services(app).database
    with database.writing() as connection:
        Row.metadata.create_all(connection)
        connection.execute(insert(Key.__table__), [{"text": "12.5"}] * ROWS)

    @app.get("/healthz")
    def healthz():
        return {"status": "ok"}

    @app.post("/orm/<int:id>")
    def by_orm(id):
        typed = str(request.json["answers"])
        with database.writing() as connection, Session(connection) as session:
            key = session.get(Key, id).text
            session.add(Answer(text=typed))
            session.flush()
        return {"right": typed == key}, 201

    @app.post("/core/<int:id>")
    def by_core(id):
        typed = str(request.json["answers"])
        with database.writing() as connection:
            key = connection.execute(_READ, {"id": id}).one().text
            connection.execute(_INSERT, {"text": typed})
        return {"right": typed == key}, 201

    return app


if __name__ == "__main__":
    serving.create_app = bare_app
    main()
