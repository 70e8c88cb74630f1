id: ch-loose-shunting-places
title: Où lancer et laisser-couler sont interdits
topic: shunting
cites: [pct-4:3.2.3]
keywords: [Abstossen verboten, Ablaufen verboten, colpo vietato, lancio vietato]
columns:
  - {key: place, label: Lieu du mouvement}
  - {key: rule, label: Lancer ou laisser-couler}
rows:
  - [Sur ou vers une voie pendant que des voyageurs doivent la traverser, Interdit]
  - [Passage à niveau non protégé ou à simple croix de Saint-André, Interdit]
  - ["Zone de chemin de fer routier, voie noyée dans la chaussée", Interdit]
  - ["Voies non éclairées, dans l’obscurité", Interdit]
  - [Vers un chariot transbordeur ou une plaque tournante, Interdit]
  - [Pour charger sur des trucks, Interdit]
  - [Vers une voie qui donne sur un itinéraire de train établi, Interdit]
  - [Vers une pente de plus de 20 ‰, Interdit]
  - [Vers une pente de 20 ‰ au plus, Seulement avec un frein à main desservi]
  - [Vers un portail de remise ou de dépôt ; avant et sur un pont-bascule, Seulement avec un frein à main desservi]
