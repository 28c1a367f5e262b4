"""A debrief as text and as a web page."""
