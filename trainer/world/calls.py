"""What a driver can call out in the cab."""

CALLS = ("blue", "white", "yellow", "green", "red", "call_on", "points_right", "points_wrong")
