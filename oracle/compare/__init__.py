"""Other people's tables, programs and functions, compared with our slopes."""
