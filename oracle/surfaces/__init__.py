"""The surfaces that paths carry (Section 2).

`builder` makes one saddle by saddle, and is sealed from the engines and from Table 1. `carried`
deduces the type of one whose weights may be too large to build. `crosscap` finds the path of
the best one-sided spanning surface.
"""
