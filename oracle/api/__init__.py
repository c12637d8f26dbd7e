"""Each question or job in one module, for the command line, Python and the tests alike."""
