# The frames that `bench` times: a lit tunnel, a crowded platform, a stop there, and other trains about.
title: {uk: Людна станція, en: A busy station}
map: kharkiv-1
seat: driver
start: {track: 1, at: 6900, load: 1}
trains:
  - {station: Заводська, track: 1, doors: open}
  - {station: Заводська, track: 2}
  - {station: Спортивна, track: 2, doors: open}
events:
  - when: {time: 0}
    do: {switch_on: lighting}
goal: {arrive: Заводська}
