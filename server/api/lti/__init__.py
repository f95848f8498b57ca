"""The API of LTI 1.3: platforms and keys for an administrator, links and scores for a course."""
