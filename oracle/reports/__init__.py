"""Findings and slopes, laid out for people and for programs."""
