"""The same answers as the folder above, without listing the paths. docs/proofs/sweep.md says why.

Read the modules in this order:

    floors      Equation 1 by Euclid's algorithm
    pieces      the minimal paths cut into one piece for each quadrilateral, and their number
    sums        sets of points of Z^3, held as the bits of a few large integers
    sweep       the sums of contributions along all the minimal paths, and a path with a given sum
    families    Table 1 as those contributions, so that the sums are the families
    cost        an estimate of the work, made before starting
"""
