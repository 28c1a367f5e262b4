"""The computer-played stations and services, as a dispatcher at the desk hears them."""
