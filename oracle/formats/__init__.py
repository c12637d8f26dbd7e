"""Rows of slopes as files: writing ours, and reading other people's.

`writing` has our formats, and `drafts` puts any file on the disk safely. An export also has a
`journal`, a `manifest` and a `destination`.

`reading` turns a file into `claims`. Its bytes become text in `decoding`. JSON then goes straight
to `records`. Any other text is cut into `stretches`, `rows` and `tokens`, and `grammar` decides
whether each row is a header (`columns`), a record, one of the `entries` or one of the `titles`.
"""
