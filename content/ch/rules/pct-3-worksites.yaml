- id: ch-worksite-communication
  title: Communication sur un chantier
  topic: works
  cites: [pct-3:10.1, pct-3:10.2.3, pct-3:complement-1-8.2, pct-3:complement-1-8.4]
  keywords: [radio des travaux, changer de canal, Baufunk, Baukommunikation, cantiere]
  text: |-
    La direction de la sécurité, à défaut le chef de la sécurité, fixe moyens et liaisons, dans le chantier et vers les gares ou sous-stations. Un plan d’organisation les attribue et dit que faire s’ils tombent.
    On n’en change pas sans l’accord du chef de la sécurité. Un changement de canal s’ordonne, se répète, puis se vérifie par un contrôle de fonctionnement.
    Après l’appel, chacun commence chaque prise de parole par son propre nom d’appel.
    Pour annoncer une voie praticable, le chef de la sécurité donne lieu, voie et signature. Le chef-circulation répète et ajoute sa confirmation, avec son nom.

- id: ch-worksite-radio-checks
  title: Contrôler la radio d’un chantier
  topic: works
  cites: [pct-3:10.2.2, pct-3:10.2.1, pct-3:complement-1-8.1]
  keywords: [essai radio, sentinelle, protecteur, Verbindungsprüfung, Baufunk, Vorwarner]
  text: |-
    Une liaison qui sert à annoncer les trains se contrôle 10 minutes au plus tard après le dernier message, et chaque fois que quelqu’un change de place. Le son de contrôle ou d’appel est interdit pour cela.
    Le contrôle de fonctionnement se fait avec chacun au début du trafic radio et à un changement de canal.
    Il se fait avec un participant quelconque en entrant dans le réseau, et après un changement d’appareil, d’accumulateur, de personnel ou d’emplacement.
    L’appelant dit « contrôle de fonctionnement », l’appelé le répète, l’appelant confirme par « juste ».

- id: ch-lookout-radio
  title: Radio entre sentinelle et protecteur
  topic: works
  cites: [pct-3:10.2.4, pct-3:10.1, pct-3:complement-1-8.3]
  keywords: [annonce de train, chantier, SENT, PROT, Zugsmeldung, SIWÄ]
  text: |-
    Il leur faut des canaux réservés, sans aucune autre conversation. Si plusieurs protecteurs quittancent, leur ordre est fixé d’avance.
    L’annonce d’un train doit arriver à temps et sûrement. La sentinelle la donne dans l’appel même, et le protecteur la quittance.
    Dans l’exemple des PCT, elle dit d’où vient le train et sur quelle voie ; l’autre sentinelle ne quittance pas.
