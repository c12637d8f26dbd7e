"""The harness's own model of D_0, D_t and D_1, with which it judges the engines' paths."""
