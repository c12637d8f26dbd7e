"""A census as a file: cross-checked, reproducible, and either whole or absent."""
