"""The harness of linkslopes."""
