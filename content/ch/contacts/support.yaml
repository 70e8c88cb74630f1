- name: Helpdesk Matériel roulant
  number: GSM-R 1832 · 0512 20 60 40
  holds_for: véhicules CFF PV
  table: ch-support-numbers
  cites: [cff-9.11:2.2, cff-9.11:2.1]
- {name: Lenkung S-Bahn Zürich, number: GSM-R 1853 · 0512 22 18 53, table: ch-support-numbers, cites: [cff-9.11:2.2]}
- {name: Transportleitstelle SOB, number: 071 354 72 15, table: ch-support-numbers, cites: [cff-9.11:2.2]}
- {name: TILODESK, number: 051 281 99 11, table: ch-support-numbers, cites: [cff-9.11:2.2]}
- {name: Dispo Thurbo, number: +41 (0)71 554 01 60, table: ch-support-numbers, cites: [cff-9.11:2.2]}
- {name: Chef de train, number: FC 10, cites: [cff-9.13:2.3.2]}
