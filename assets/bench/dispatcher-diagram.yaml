# A run that `bench` times.
title: dispatcher-diagram
map: kharkiv-1
seat: dispatcher
start: {station: Холодна гора, track: 1}
service: {trains: 30}
goal: {arrive: Індустріальна}
events:
  - when: {time: 2}
    do: [{notice: relief}, {fault: no_code, ahead: 400}, {notice: people, ahead: 2400}]
