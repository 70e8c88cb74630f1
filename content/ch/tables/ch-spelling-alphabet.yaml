id: ch-spelling-alphabet
title: Alphabet d’épellation
topic: communication
cites: [pct-3:complement-2]
keywords: [épeler, alphabet radio, phonétique, OTAN, buchstabieren, sillabare, phonetic]
columns:
  - {key: letter, label: Lettre à épeler, literal: true}
  - {key: word, label: Mot à dire, literal: true}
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
