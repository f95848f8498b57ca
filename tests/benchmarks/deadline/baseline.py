"""`flexure serve` with a bare route in place of the app: it reads a row and durably inserts one, by SQLAlchemy Core.

The server, its threads and processes, the database and its settings are the product's own.
"""

from flask import Flask, request
from sqlalchemy import Column, Integer, MetaData, Table, Text, bindparam, insert, select

from server import serving
from server.app import create_app
from server.cli import main
from server.context import services
from server.storage.database import upsert

ROWS = 1000
_metadata = MetaData()
_keys = Table("bare_keys", _metadata, Column("id", Integer, primary_key=True), Column("key", Text))
_answers = Table("bare_answers", _metadata, Column("id", Integer, primary_key=True), Column("typed", Text))
_READ, _INSERT = select(_keys).where(_keys.c.id == bindparam("id")), insert(_answers)


def bare_app(settings):
    app = Flask(__name__)
    app.extensions["flexure"] = services(create_app(settings))
    database = services(app).database
    with database.writing() as connection:
        _metadata.create_all(connection)
        keys = [{"id": number, "key": "12.5"} for number in range(ROWS)]
        connection.execute(upsert(connection, _keys).on_conflict_do_nothing(), keys)

    @app.get("/healthz")
    def healthz():
        return {"status": "ok"}

    @app.post("/bare/<int:id>")
    def answer(id):
        typed = str(request.json["answers"])
        with database.writing() as connection:
            row = connection.execute(_READ, {"id": id}).one()
            connection.execute(_INSERT, {"typed": typed})
        return {"right": typed == row.key}, 201

    return app


if __name__ == "__main__":
    serving.create_app = bare_app
    main()
