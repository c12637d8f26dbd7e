"""Exit statuses."""

AGREES = 0
DISCREPANCY = 1
REFUSED = 2
# What a shell reports for SIGINT and SIGPIPE.
INTERRUPTED = 130
PIPE_CLOSED = 141
