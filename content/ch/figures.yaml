# The thresholds and factors of the calculators. Their tables are in tables/.

load-tolerance: {value: 15, unit: t, cites: [cff-5.1:10.1.1]}
coupling-passenger: {value: 2000, unit: t, cites: [cff-5.1:10.2.1]}
coupling-six-tenths: {value: 1200, unit: t, cites: [cff-5.1:10.2.1]}
coupling-six-tenths-share: {value: 60, unit: "%", cites: [cff-5.1:10.2.1]}

passengers-per-tonne: {value: 20, cites: [cff-5.3:6.1.3.1]}
passengers-round-up-from: {value: 11, cites: [cff-5.3:6.1.3.1]}
supplement-luggage-compartments: {value: 3, unit: t, cites: [cff-5.3:6.1.3.1, cff-5.3:6.1.3.3]}
supplement-luggage-vans: {value: 5, unit: t, cites: [cff-5.3:6.1.3.1, cff-5.3:6.1.3.3]}
supplement-post-containers: {value: 7, unit: t, cites: [cff-5.3:6.1.3.2, cff-5.3:6.1.3.3]}
supplement-post-wagons: {value: 24, unit: t, cites: [cff-5.3:6.1.3.2, cff-5.3:6.1.3.3]}
supplement-cars: {value: 1, unit: t, cites: [cff-5.3:6.1.3.3]}
supplement-minibuses: {value: 2, unit: t, cites: [cff-5.3:6.1.3.3]}
average-vehicle-length: {value: 25, unit: m, cites: [cff-5.3:6.1.4]}

position-m-factor: {value: 0.8, cites: [pct-5:3.4.1]}
cast-iron-gradient: {value: 45, unit: ‰, cites: [cff-5.3:2.1]}
axles-per-mg-bogie: {value: 12, cites: [cff-5.3:4.1.4.3]}
longest-train-N: {value: 500, unit: m, cites: [pct-5:3.7.2]}
longest-train-R: {value: 500, unit: m, cites: [pct-5:3.7.2]}
longest-train-A: {value: 750, unit: m, cites: [pct-5:3.7.2]}
longest-train-D: {value: 750, unit: m, cites: [pct-5:3.7.2]}

partial-hauled-vehicles: {value: 5, cites: [pct-5:3.5.4]}
partial-speed: {value: 25, unit: km/h, cites: [pct-5:3.5.4]}
partial-speed-sob: {value: 10, unit: km/h, cites: [cff-5.3:3.1]}
partial-vehicles-before-tail: {value: 2, cites: [pct-9:12.3.4]}

slope-ratio: {value: 75, unit: "%", cites: [cff-5.3:4.1.3.2, cff-5.3:4.1.5.1]}
slope-speed: {value: 40, unit: km/h, cites: [cff-5.3:4.1.3.2, cff-5.3:4.1.5.1]}
# The weight of power units without E brake that one unit with E brake may take along,
# in locomotive trains and in other trains.
slope-re-420-locomotives: {value: 420, unit: t, cites: [cff-5.3:4.1.2]}
slope-re-420-others: {value: 210, unit: t, cites: [cff-5.3:4.1.2]}
slope-re-460-locomotives: {value: 420, unit: t, cites: [cff-5.3:4.1.2]}
slope-re-460-others: {value: 210, unit: t, cites: [cff-5.3:4.1.2]}
slope-rbde-560-locomotives: {value: 210, unit: t, cites: [cff-5.3:4.1.2]}
slope-rbde-560-others: {value: 120, unit: t, cites: [cff-5.3:4.1.2]}
# Its cells are merged with a neighbouring row: these are the lower of the two readings.
slope-re-460-half-locomotives: {value: 90, unit: t, cites: [cff-5.3:4.1.2]}
slope-re-460-half-others: {value: 90, unit: t, cites: [cff-5.3:4.1.2]}
slope-am-843-locomotives: {value: 90, unit: t, cites: [cff-5.3:4.1.2]}
slope-am-843-others: {value: 90, unit: t, cites: [cff-5.3:4.1.2]}

parking-brake-unmarked: {value: 20, unit: kN, cites: [pct-5:2.6]}
scotch-factor: {value: 2, cites: [pct-5:2.6]}
scotch-most: {value: 40, unit: kN, cites: [pct-5:2.6]}
scotch-gradient: {value: 50, unit: ‰, cites: [pct-5:2.6]}
scotch-always-gradient: {value: 20, unit: ‰, cites: [pct-4:1.7.2], also_in: [ch-secure-train]}

working-unit-places: {value: 3, cites: [cff-5.1:1.1], also_in: [ch-traction-unit-placement]}
formation-fault-speed: {value: 40, unit: km/h, cites: [cff-5.1:1.1], also_in: [ch-traction-unit-placement]}
loc-q-heaviest: {value: 150, unit: t, cites: [cff-5.1:1.5], also_in: [ch-loc-q]}
loc-q-heavy: {value: 90, unit: t, cites: [cff-5.1:1.5], also_in: [ch-loc-q]}
loc-q-speed: {value: 80, unit: km/h, cites: [cff-5.1:1.5], also_in: [ch-loc-q]}
towed-heavy: {value: 90, unit: t, cites: [cff-5.1:2.2.1], also_in: [ch-towed-unit-position]}
towed-units-in-r: {value: 1, cites: [cff-5.1:2.2.2], also_in: [ch-towed-unit-count]}
towed-axles: {value: 20, cites: [cff-5.1:2.2.2], also_in: [ch-towed-unit-count]}
towed-axles-locomotive-train: {value: 30, cites: [cff-5.1:2.2.2], also_in: [ch-towed-unit-count]}
indirect-driving-speed: {value: 30, unit: km/h, cites: [pct-5:3.7.4]}
indirect-driving-radio-speed: {value: 60, unit: km/h, cites: [pct-5:3.7.4]}
unbraked-tail-speed: {value: 40, unit: km/h, cites: [pct-9:12.3.4], also_in: [ch-brake-isolated]}

mail-van-speed: {value: 160, unit: km/h, cites: [cff-5.3:5.3.1], also_in: [ch-wagon-speeds]}
unmarked-wagon-speed: {value: 80, unit: km/h, cites: [cff-5.3:5.3.2], also_in: [ch-wagon-speeds]}
axle-load-without-d: {value: 20, unit: t, cites: [pct-5:3.7.2], also_in: [ch-brake-categories]}
axle-load-in-d: {value: 22.5, unit: t, cites: [pct-5:3.7.2], also_in: [ch-brake-categories]}
least-load-speed: {value: 160, unit: km/h, cites: [pct-5:3.7.2]}

# Brake positions in freight trains, by the hauled load.
position-no-r-load: {value: 600, unit: t, cites: [pct-5:3.3.1]}
position-first-m-load: {value: 1200, unit: t, cites: [pct-5:3.3.1]}
position-first-m-units: {value: 5, cites: [pct-5:3.3.1]}
position-all-m-load: {value: 1600, unit: t, cites: [pct-5:3.3.1]}
# In a uniform train a wagon weighs at least this much, by its axles, up to that load and above it.
uniform-load: {value: 2500, unit: t, cites: [pct-5:3.3.1]}
uniform-4-axles: {value: 64, unit: t, cites: [pct-5:3.3.1]}
uniform-6-axles: {value: 96, unit: t, cites: [pct-5:3.3.1]}
uniform-8-axles: {value: 128, unit: t, cites: [pct-5:3.3.1]}
uniform-4-axles-above: {value: 80, unit: t, cites: [pct-5:3.3.1]}
uniform-6-axles-above: {value: 120, unit: t, cites: [pct-5:3.3.1]}
uniform-8-axles-above: {value: 160, unit: t, cites: [pct-5:3.3.1]}
