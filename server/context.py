"""The running app's services, as views reach them."""

from dataclasses import dataclass

from flask import Flask, current_app

from server.services.practice_work import PracticeWork
from server.services.work.graded import GradedWork
from server.storage.database import Database


@dataclass(frozen=True)
class Services:
    database: Database
    practice: PracticeWork
    graded: GradedWork


def services(app: Flask = current_app) -> Services:
    found: Services = app.extensions["flexure"]
    return found
