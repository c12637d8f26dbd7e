from contextlib import contextmanager

from oracle.progress import Progress, shown_by


def test_one_display_sees_steps_that_nest():
    shown = []

    @contextmanager
    def display(steps):
        shown.append(steps)
        yield
        shown.append("closed")

    with shown_by(display), Progress("outer", 3) as outer:
        assert list(outer.counting("ab")) == ["a", "b"]
        with Progress("inner"):
            assert [(step.description, step.done) for step in shown[0]] == [
                ("outer", 2),
                ("inner", 0),
            ]
        with shown_by(None), Progress("in a worker"):
            assert shown == [[outer]]
    with Progress("from Python"):
        assert shown == [[], "closed"]
