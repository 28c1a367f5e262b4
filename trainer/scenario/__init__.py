"""Loading, running and scoring a lesson."""
