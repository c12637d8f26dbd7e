"""A topologist's questions about one link, answered only as far as the engines agree."""
