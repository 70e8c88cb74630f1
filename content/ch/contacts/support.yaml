- name: Helpdesk Matériel roulant
  number: GSM-R 1832 · 0512 20 60 40
  holds_for: véhicules CFF PV
  table: ch-support-numbers
  cites: [cff-9.11:2.2, cff-9.11:2.1]
