"""What SnapPy says about 2-bridge links, and the scripts that make the shipped tables of it.

SnapPy is optional, so nothing here imports it until it is needed.
"""
