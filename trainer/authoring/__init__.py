"""Writing lessons, questions and plans: what the editors and the commands share."""
