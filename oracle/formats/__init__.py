"""Rows of slopes as files: writing ours, and reading other people's."""
