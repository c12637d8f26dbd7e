"""Data for testing other programs. It is computed; what the paper prints is in oracle.published."""
