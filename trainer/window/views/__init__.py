"""Pictures: the tunnel ahead, the train from the side, the mirror and the speed chart."""
