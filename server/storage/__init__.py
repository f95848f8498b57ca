"""The database: its tables, its transactions and its upgrades."""

from server.storage import course_tables, instance_tables, lti_tables, mark_tables, people_tables

# Importing a module of tables adds them to `columns.metadata`.
__all__ = ["course_tables", "instance_tables", "lti_tables", "mark_tables", "people_tables"]
