# A run that `bench` times.
title: one-train
map: kharkiv-1
seat: driver
start: {station: Холодна гора, track: 1}
goal: {arrive: Індустріальна}
