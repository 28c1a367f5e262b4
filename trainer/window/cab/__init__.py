"""The parts of the cab screen."""
