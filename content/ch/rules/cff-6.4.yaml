- id: ch-pantograph-lowering-test
  title: Test d’abaissement des pantographes
  topic: running
  cites: [cff-6.4:1.1.1, cff-6.4:1.1]
  keywords: [pantographes abaissés, ordre d’abaisser, durée d’abaissement, baisser le panto]
  text: |-
    Dès qu’il reçoit l’ordre de franchir un tronçon pantographes abaissés, le mécanicien les abaisse une fois à titre d’essai, pour savoir combien de temps ils mettent à descendre.
