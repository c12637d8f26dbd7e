"""2-bridge links: their fractions, their names and their enumeration."""
