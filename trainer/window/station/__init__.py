"""The station officer's screen: the panel, the platform, the work in hand and the telephone."""
