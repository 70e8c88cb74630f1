# The Swiss periods. The French sources state none, so the register applies these to every order.
hours_after_end: 24
months_after_incident: 6
cites: [pct-3:4.2.1, cff-3.0:1, pct-9:14.7]
