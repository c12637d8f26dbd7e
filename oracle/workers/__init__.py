"""Sharing out long work, and saying how far it has got."""
