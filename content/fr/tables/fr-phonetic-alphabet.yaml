id: fr-phonetic-alphabet
title: Alphabet phonétique international
topic: communication
cites: [ope-c:C1.3.1]
keywords: [épeler, lettres, Alpha Bravo, radio]
columns:
  - {key: letter, label: Lettre, literal: true}
  - {key: word, label: Mot, literal: true}
rows:
  - [A, Alpha]
  - [B, Bravo]
  - [C, Charlie]
  - [D, Delta]
  - [E, Echo]
  - [F, Foxtrot]
  - [G, Golf]
  - [H, Hotel]
  - [I, India]
  - [J, Juliet]
  - [K, Kilo]
  - [L, Lima]
  - [M, Mike]
  - [N, November]
  - [O, Oscar]
  - [P, Papa]
  - [Q, Quebec]
  - [R, Romeo]
  - [S, Sierra]
  - [T, Tango]
  - [U, Uniform]
  - [V, Victor]
  - [W, Whisky]
  - [X, X-ray]
  - [Y, Yankee]
  - [Z, Zulu]
