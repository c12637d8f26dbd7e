"""Slopes from the character variety, found from p and q alone.

docs/proofs/character-variety.md has the method.
"""
