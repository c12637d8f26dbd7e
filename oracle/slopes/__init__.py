"""Boundary slopes as values: families, the paper's notation for them, and what they imply."""
