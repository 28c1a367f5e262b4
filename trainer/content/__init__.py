"""Files that people write: YAML with line numbers, and text in two languages."""
