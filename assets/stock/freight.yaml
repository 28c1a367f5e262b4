# A diesel locomotive with a short freight train. It is no particular type.
# Every figure is an estimate: no source was found, so each value is a plausible guess.
format: 1
name: Diesel locomotive with wagons
kind: locomotive
cars: 10                                   # the locomotive and its wagons
car_length: 15                             # m
head_car: {mass: 120}                      # t
middle_car: {mass: 23, payload: 60}        # t
rotating_mass: 0.06                        # share of the empty mass
coupling_speed: 9                          # km/h; a harder contact is a collision

traction:
  curve: [[0, 270], [22, 270], [30, 205], [40, 155], [60, 103], [80, 75], [95, 55], [100, 0]]   # [km/h, kN]
  acceleration: 2                          # m/s² at most
  notches: [0.25, 0.6, 1]                  # share of full power
  build_up: 2.5                            # s
  cut_off: 0.6                             # s

brakes:
  notches: [0.2, 0.38, 0.55]               # m/s²
  emergency: 0.8                           # m/s²
  holding: 0.38                            # m/s² that hold a stopped train
  rated_load: 1                            # brakes keep their rate up to this load
  pneumatic_build_up: 3.5                  # s
  pneumatic_release: 4.5                   # s
  cylinder_pressure: 3.8                   # kgf/cm² in emergency braking
  pipe_pressure: 5.3                       # kgf/cm²
  pipe_vent: 3                             # s
  pipe_recharge: 15                        # s
  valve_steps: [4.7, 4.2, 3.7]             # kgf/cm² in the pipe at each step of the driver's valve
  emergency_below: 3                       # kgf/cm² in the pipe
  parking: 0.25                            # m/s²
  open_track: 0.8                          # m/s² at most

reservoir: {low: 7.5, high: 9, charging: 0.06, leak: 0.004, pipe_share: 0.3}   # kgf/cm²
resistance: {constant: 1.2, per_speed_squared: 0.0003, curve: 700}            # N for each kN of weight
