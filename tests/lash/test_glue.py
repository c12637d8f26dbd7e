from lash.path import glue


def test_an_edge_knows_its_regions_in_both_directions():
    e, o, e_, o_ = (1, 0), (0, 1), (1, 2), (1, 1)
    assert glue([(e, o, o_), (e_, o_, o)]) == {
        e: {o: {0}, o_: {0}},
        o: {e: {0}, o_: {0, 1}, e_: {1}},
        e_: {o: {1}, o_: {1}},
        o_: {e: {0}, o: {0, 1}, e_: {1}},
    }
