"""The railway: track, signalling, trains and radio. Hardware only; it judges nobody."""
