"""Dehn fillings: the boundary slopes that can remain, and the spheres and tori that can appear."""
