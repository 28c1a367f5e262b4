# A five-car 81-717/714 train.
# "published": Wikipedia's figures for the type. "estimate": no source was found, so the value is a plausible guess.
format: 1
name: 81-717/714
cars: 5
car_length: 19.2                           # m, published
head_car: {mass: 34, capacity: 308}        # t and people, published
middle_car: {mass: 33.5, capacity: 330}    # published
passenger_mass: 70                         # kg, estimate
rotating_mass: 0.1                         # share of the empty mass, estimate
door_time: 2.5                             # s to open or close, estimate
coupling_speed: 5                          # km/h; a harder contact is a collision. Estimate

traction:
  # [km/h, kN for one car]. An estimate that stays under the published 440 kW and ends at the published 90 km/h.
  curve: [[0, 58], [26, 58], [32, 48], [40, 38], [50, 28], [60, 21], [70, 16], [80, 12], [88, 9], [90, 0]]
  acceleration: 1.2                        # m/s² at most, published
  notches: [0.33, 0.65, 1]                 # share of full power, estimate
  build_up: 1.2                            # s, estimate
  cut_off: 0.2                             # s, estimate

brakes:
  notches: [0.4, 0.75, 1.1]                # m/s²; the last is published, the others are estimates
  emergency: 1.4                           # m/s², estimate
  holding: 0.75                            # m/s² that hold a stopped train, estimate
  rated_load: 0.6                          # brakes keep their rate up to this load, estimate
  electric_build_up: 0.9                   # s, estimate
  electric_fades_below: 8                  # km/h, estimate
  pneumatic_build_up: 1.4                  # s, estimate
  pneumatic_release: 1.8                   # s, estimate
  cylinder_pressure: 2.7                   # kgf/cm² in emergency braking, estimate
  pipe_pressure: 5.2                       # kgf/cm², estimate
  pipe_vent: 1.5                           # s, estimate
  pipe_recharge: 4                         # s, estimate
  valve_steps: [4.4, 3.7, 3.0]             # kgf/cm² in the pipe at each step of the driver's valve, estimate
  emergency_below: 2.4                     # kgf/cm² in the pipe, estimate
  parking: 0.65                            # m/s², estimate
  open_track: 0.93                         # m/s² at most on the surface: stops half as long again, pte-ru:13.1

reservoir:                                 # kgf/cm², all estimates
  low: 6.5                                 # the compressors start
  high: 8.2                                # and stop
  charging: 0.06                           # each second
  leak: 0.004                              # each second
  pipe_share: 0.15                         # lost for each unit that the brake pipe gains

resistance:                                # N for each kN of weight, all estimates
  constant: 1.5
  per_speed_squared: 0.0006                # times (km/h)²
  curve: 500                               # divided by the radius in m

ars:
  deceleration: 1.2                        # m/s², estimate
  delay: 0.6                               # s before the brakes begin to apply, estimate
  margin: 1.5                              # km/h over the code at which it trips, estimate
  pedal_speed: 20                          # km/h, pte-ru:6.12
  rollback: 0.5                            # m backwards at which it trips, estimate
  limiter_speed: 40                        # km/h on codes 60 to 80, irp:III.1.13
  epk_delay: 3                             # s of ARS braking with no effect before the ЕПК vents the pipe, estimate
