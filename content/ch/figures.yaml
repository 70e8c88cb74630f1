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
