"""The dispatcher's desk in the window."""
