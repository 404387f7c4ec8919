import { defineMessages } from '../../define-messages';

export const cascades = defineMessages({
  lead: [
    'Plants of different parties on one river must form a balancing group, led by the party upstream.',
    'Centralet e palëve të ndryshme në një lumë duhet të formojnë një grup balancimi, të drejtuar nga pala në rrjedhën e sipërme.',
  ],
  named: ['Cascade: {name}', 'Kaskada: {name}'],
  add: ['Register a cascade', 'Regjistro një kaskadë'],
  empty: [
    'No cascade is registered. Add its plants as metering points first, then register it here.',
    'Nuk është regjistruar asnjë kaskadë. Shtoni fillimisht centralet si pika matjeje, pastaj regjistrojeni këtu.',
  ],
  plants: ['Plants, from upstream to downstream', 'Centralet, nga rrjedha e sipërme në të poshtmen'],
  plantsHint: [
    'Leave the spare places empty. After saving there are more.',
    'Lërini bosh vendet e tepërta. Pas ruajtjes shtohen të tjera.',
  ],
  plant: ['Plant {number}', 'Centrali {number}'],
  fee: ['Agreed fee', 'Tarifa e dakordësuar'],
  feeHint: ['The parties pay it among themselves.', 'Palët e paguajnë ndërmjet tyre.'],
  currency: ['Currency', 'Monedha'],
  period: ['Paid', 'Paguhet'],
  periods: { monthly: ['monthly', 'çdo muaj'], yearly: ['yearly', 'çdo vit'] },
  noFee: ['Not yet agreed', 'Ende e padakordësuar'],
  inForce: ['In force', 'Në fuqi'],
  state: {
    single: ['One party', 'Një palë e vetme'],
    grouped: ['Has its group', 'E ka grupin'],
    otherLeader: ['Led from downstream', 'Nuk drejtohet nga pala e sipërme'],
    lacking: ['Lacks its group', 'I mungon grupi'],
  },
  duty: [
    '{parties} must be in one balancing group, led by {upstream}.',
    '{parties} duhet të jenë në një grup balancimi, të drejtuar nga {upstream}.',
  ],
  mendedOn: ['A confirmed change gives it its group from {day}.', 'Një ndryshim i konfirmuar ia jep grupin nga {day}.'],
  brokenOn: ['It will lack its group from {day}.', 'Do t’i mungojë grupi nga {day}.'],
  breaks: [
    'After this change these cascades would lack their group: {cascades}.',
    'Pas këtij ndryshimi, këtyre kaskadave do t’u mungonte grupi: {cascades}.',
  ],
  task: ['The cascade {cascade} needs its balancing group', 'Kaskadës {cascade} i duhet grupi i balancimit'],
  saved: ['OST has updated its register for the cascade {cascade}', 'OST përditësoi regjistrin për kaskadën {cascade}'],
  warn: ['Warn those below', 'Njofto centralet poshtë'],
  warnText: [
    '{parties} will get this at once, in the portal and by mail.',
    '{parties} do ta marrin menjëherë, në portal dhe me e-mail.',
  ],
  send: ['Send the warning', 'Dërgo njoftimin'],
  from: ['From, market time', 'Nga ora (koha e tregut)'],
  until: ['Until, market time', 'Deri në orën (koha e tregut)'],
  untilHint: [
    'A time no later than the start is on the next day.',
    'Një orë jo më e vonë se fillimi i përket ditës pasardhëse.',
  ],
  way: ['Our output', 'Prodhimi ynë'],
  ways: { up: ['rises', 'rritet'], down: ['falls', 'ulet'] },
  mw: ['By, MW', 'Me, MW'],
  message: ['Message', 'Mesazhi'],
  warnings: ['Latest warnings', 'Njoftimet e fundit'],
  warning: [
    '{party} {way, select, up {raises} other {lowers}} its output by {mw} MW from {from} until {to}',
    '{party} {way, select, up {rrit} other {ul}} prodhimin me {mw} MW nga {from} deri më {to}',
  ],
  warningAdvice: [
    'Cascade {cascade}. Check your schedule for these hours.',
    'Kaskada {cascade}. Kontrolloni skedulën tuaj për këto orë.',
  ],
  warningMessage: ['Cascade {cascade}: {message}', 'Kaskada {cascade}: {message}'],
  sentTo: ['{name}, {time}, to {parties}', '{name}, {time}, për {parties}'],
  refusal: {
    twoPlants: ['A cascade has at least two plants.', 'Një kaskadë ka të paktën dy centrale.'],
    notPlant: ['{code} is not a generation point in the register.', '{code} nuk është pikë prodhimi në regjistër.'],
    twice: ['{code} is in the list already.', '{code} është tashmë në listë.'],
    nameTaken: ['Another cascade has this name.', 'Këtë emër e ka një kaskadë tjetër.'],
    time: ['Give a time, as in 14:30.', 'Jepni një orë, si 14:30.'],
    noSuchTime: [
      'The clocks skip this time on that day.',
      'Kjo orë nuk ekziston atë ditë, për shkak të ndërrimit të orës.',
    ],
    over: ['These hours are over.', 'Këto orë kanë kaluar.'],
    nobodyBelow: [
      'On that day no other party has a plant below yours on this cascade.',
      'Atë ditë asnjë palë tjetër nuk ka central poshtë tuajit në këtë kaskadë.',
    ],
  },
});
