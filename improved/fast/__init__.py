"""The families of a link without a list of its paths, by one sweep along the chain.

docs/proofs/sweep.md shows why this gives what `listed_slopes` gives. In reading order:

    stretch  the chain, with each long twist region in one piece
    move     the ways in which a minimal path can cross one quadrilateral
    gain     what each move adds to the family of a path
    layer    the moves that the minimal paths make in each stretch, and the number of paths
    grid     a set of vectors as the bits of one int
    sweep    the sums of the gains of all paths, carried along the chain
    witness  a path that has a given family
    cost     the time and the memory of a sweep, estimated beforehand
"""
