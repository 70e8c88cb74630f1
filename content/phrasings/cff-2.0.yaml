cff-2.0:1:
  fr:
    - pas de feux rouges à l’arrière de la rame remorquée
    - puis-je mettre des cibles réfléchissantes en queue
    - signal de queue train de service
    - voiture intermédiaire en dernier sans lanternes
    - combien de plaques rouge et blanc en fin de convoi
    - disques de queue automotrice en panne
    - je tire une rame en panne et rien ne s’allume derrière
    - ma dernière voiture n’a pas de feux rouges, je mets quoi
    - je peux accrocher des plaques réfléchissantes à l’arrière du train de service
    - combien de cibles de queue
  de:
    - Schlusslichter am abgeschleppten Triebzug dunkel
    - darf ich Schlussscheiben statt roter Lampen stecken
    - Zugschlusssignal Dienstzug
    - Zwischenwagen am Schluss hat keine Laternen
    - wie viele reflektierende rot-weisse Tafeln
    - ich schleppe einen toten Triebzug und hinten brennt kein Rot
    - mein letzter Wagen ist ein Zwischenwagen ohne Schlusslichter, was hänge ich an
    - reichen rot-weisse Tafeln hinten am Dienstzug
    - Schlussscheiben Anzahl
  it:
    - segnale di coda con dischi riflettenti
    - elettrotreno guasto rimorchiato senza luci rosse
    - carrozza intermedia in coda senza fanali
    - traino un elettrotreno guasto e dietro non ho luci rosse
    - dischi di coda riflettenti
  en:
    - reflective tail plates instead of lamps
    - no red lights on the towed unit
    - end of train marker on a service train
    - towing a dead unit with no red lights at the back
    - reflective tail boards allowed
