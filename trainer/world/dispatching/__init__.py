"""The dispatcher's desk: the line diagram, the calls, and instructions and orders on their forms."""
