# A diesel motor trolley with two flat wagons. It is no particular type, and has no ALS-ARS and no trip valve.
# Every figure is an estimate: no source was found, so each value is a plausible guess.
format: 1
name: Motor trolley with flat wagons
kind: trolley
cars: 3                                    # the trolley and its wagons
car_length: 11                             # m
head_car: {mass: 28}                       # t
middle_car: {mass: 8, payload: 10}         # t
rotating_mass: 0.08                        # share of the empty mass
coupling_speed: 9                          # km/h; a harder contact is a collision

traction:
  curve: [[0, 62], [9, 62], [15, 40], [25, 24], [40, 15], [55, 10], [60, 0]]   # [km/h, kN]
  acceleration: 0.9                        # m/s² at most
  notches: [0.3, 0.62, 1]                  # share of full power
  build_up: 1.5                            # s
  cut_off: 0.4                             # s

brakes:
  notches: [0.38, 0.72, 1.05]              # m/s²
  emergency: 1.3                           # m/s²
  holding: 0.72                            # m/s² that hold a stopped train
  rated_load: 1                            # brakes keep their rate up to this load
  pneumatic_build_up: 1.6                  # s
  pneumatic_release: 1.8                   # s
  cylinder_pressure: 3.6                   # kgf/cm² in emergency braking
  pipe_pressure: 5.2                       # kgf/cm²
  pipe_vent: 1.5                           # s
  pipe_recharge: 4                         # s
  valve_steps: [4.4, 3.7, 3.0]             # kgf/cm² in the pipe at each step of the driver's valve
  emergency_below: 2.4                     # kgf/cm² in the pipe
  parking: 0.6                             # m/s²
  open_track: 1.05                         # m/s² at most on the surface

reservoir: {low: 6.5, high: 8, charging: 0.06, leak: 0.004, pipe_share: 0.15}   # kgf/cm²
resistance: {constant: 2, per_speed_squared: 0.0008, curve: 500}               # N for each kN of weight
