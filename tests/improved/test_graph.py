from improved.graph import explore, walks

ROADS = {"a": ["b", "x", "c"], "b": ["c", "d"], "c": ["d"], "x": ["y"], "y": []}


def test_blind_alleys_are_removed_and_the_rest_is_walked_in_order():
    graph = explore("a", ROADS.get, lambda node: node == "d")
    assert set(graph) == set("abcd")
    assert ["".join(walk) for walk in walks(graph, str.upper)] == ["ABCD", "ABD", "ACD"]


def test_every_branch_of_a_wide_fork_is_walked_in_order():
    fork = {"a": ["b", "c", "d", "e"], "b": [], "c": [], "d": [], "e": []}
    assert ["".join(walk) for walk in walks(fork, str)] == ["ab", "ac", "ad", "ae"]


def test_there_is_no_walk_to_an_end_out_of_reach():
    assert list(walks(explore("x", ROADS.get, lambda node: node == "d"), str)) == []
