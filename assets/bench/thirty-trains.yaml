# A run that `bench` times.
title: thirty-trains
map: kharkiv-1
seat: driver
start: {station: Холодна гора, track: 1}
service: {trains: 30}
goal: {arrive: Індустріальна}
