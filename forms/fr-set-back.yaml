id: fr-set-back
network: fr
code: Refoulement
name: Revenir en arrière en mode SH
edition: RFN-IG-SE 02 C-00-n°017, v01
cites: [sncf-017:303.2, ope-c:C2]
keywords: [refouler, reculer, marche arrière, modification d’itinéraire, ETCS1]
notes:
  - L’article 303.2 fixe le texte de cet ordre. Le dicter mot pour mot d’après le document officiel.
  - En ETCS niveau 1. Si une IE est délivrée, l’ordre s’écrit dans ses instructions complémentaires.
sections:
  - {use: head, numbers: false}
  - fields:
      - {id: set-back, label: "Prendre le mode SH, puis reculer pour dégager l’origine de l’itinéraire", kind: tick, required: true}
      - {id: signal, label: Repère d’arrêt ETCS ou signal n°, kind: code, required: true, width: 6}
      - {id: km, label: Au km, kind: code, pad: true, required: true, width: 6}
    restrictions:
      - {condition: Reculer en mode SH jusqu’à dégager l’origine de l’itinéraire, where_from: [signal, km]}
  - {use: additional, numbers: false}
  - {use: european-foot, numbers: false}
