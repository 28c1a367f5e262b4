"""Computer-played staff: a second reading of the book, with the same view and actions as a trainee."""
