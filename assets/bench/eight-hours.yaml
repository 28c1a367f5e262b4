# The shift that `bench --shift` times. The service never takes the train to its goal, so the run goes on.
title: eight-hours
map: kharkiv-1
seat: driver
start: {station: Холодна гора, track: 1}
service: {trains: 30}
goal: {arrive: Левада, wrong_direction: true}
time_limit: 28800
