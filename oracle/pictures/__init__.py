"""Pictures of a link. Floats are used here, and for drawing only."""
