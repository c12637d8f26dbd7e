"""What the paper prints, transcribed. Nothing here is ever filled in or mended from an engine."""
