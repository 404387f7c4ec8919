import { defineMessages } from '../../define-messages';

export const refusal = defineMessages({
  notProvider: [
    'The party is not registered as a balancing service provider for these days.',
    'Pala nuk është e regjistruar si ofruese e shërbimit të balancimit për këto ditë.',
  ],
  noProduct: ['Choose at least one product.', 'Zgjidhni të paktën një produkt.'],
  limits: ['The upper limit must be above the lower one.', 'Kufiri i sipërm duhet të jetë mbi të poshtmin.'],
  taken: ['This is in use already.', 'Kjo është tashmë në përdorim.'],
  tooMany: ['The limit of {limit} has been reached.', 'Është arritur kufiri prej {limit}.'],
  decided: ['This has been decided or withdrawn already.', 'Për këtë është vendosur tashmë, ose është tërhequr.'],
  reasons: ['A refusal must give its reasons.', 'Refuzimi duhet të japë arsyet.'],
  unitInUse: [
    'A contract or an open offer names this unit.',
    'Kjo njësi është pjesë e një kontrate ose oferte të hapur.',
  ],
  noUnits: ['Choose at least one unit.', 'Zgjidhni të paktën një njësi.'],
  unitNotApproved: [
    'Each unit must be the provider’s own, named once, and approved for this product.',
    'Çdo njësi duhet të jetë e ofruesit, e përmendur një herë dhe e miratuar për këtë produkt.',
  ],
  beyondUnits: [
    'The units’ limits and ramp rates allow at most {mw} MW.',
    'Kufijtë dhe trajektoret e njësive lejojnë të shumtën {mw} MW.',
  ],
  committed: [
    '{unit} is committed to the other operator under {reference}.',
    '{unit} është e angazhuar për operatorin tjetër sipas {reference}.',
  ],
  factor: ['A factor lies between 0 and {limit}.', 'Faktori është ndërmjet 0 dhe {limit}.'],
  shortNotice: [
    'An offer is sent at least {days} calendar days ahead, so it can begin on {day} at the earliest.',
    'Oferta dërgohet së paku {days} ditë kalendarike përpara, prandaj mund të fillojë jo më herët se {day}.',
  ],
  noPower: ['Offer at least 1 MW in one direction.', 'Ofroni të paktën 1 MW në një drejtim.'],
  begun: [
    'The offer’s first day has come, so it can only be refused.',
    'Dita e parë e ofertës ka ardhur, prandaj ajo vetëm mund të refuzohet.',
  ],
  lateAnswer: [
    'The answer was due by {day}. Say why it is late.',
    'Afati i përgjigjes ishte {day}. Jepni arsyen e vonesës.',
  ],
  notOurs: [
    'OST must be the requesting or the connecting operator.',
    'OST duhet të jetë operatori kërkues ose ai lidhës.',
  ],
  noProvider: ['Within one area, the provider is a party.', 'Brenda një zone, ofruesi është një palë.'],
  fcrLocal: ['Each operator procures FCR in its own area.', 'Çdo operator e prokuron FCR në zonën e vet.'],
  afrrModel: [
    'aFRR crosses a border only between the two operators.',
    'aFRR shkëmbehet përtej kufirit vetëm ndërmjet dy operatorëve.',
  ],
  noLine: [
    'Add a virtual line for this neighbour and product first.',
    'Shtoni më parë një linjë virtuale për këtë fqinj dhe produkt.',
  ],
  lineExists: [
    'This neighbour has a line for this product already.',
    'Ky fqinj e ka tashmë një linjë për këtë produkt.',
  ],
  unitsOfOperator: [
    'A contract between the operators names no units.',
    'Kontrata ndërmjet operatorëve nuk përmend njësi.',
  ],
  lastDay: ['Give a day from {first} on, and before {last}.', 'Jepni një ditë nga {first} e tutje dhe para {last}.'],
  ordersAfter: [
    'An order under this contract runs after that day.',
    'Një urdhër sipas kësaj kontrate vazhdon pas asaj dite.',
  ],
  sameTerms: ['These are the contract’s figures already.', 'Kontrata i ka tashmë këto shifra.'],
  contractUsed: [
    'A contract with orders or set-points cannot be voided. Correct it, or end it early.',
    'Kontrata me urdhra ose kërkesa rregullimi nuk mund të anulohet. Korrigjojeni ose mbylleni para afatit.',
  ],
  belowFormula: [
    'For this peak load the formula gives at least {mw} MW.',
    'Për këtë ngarkesë maksimale formula jep së paku {mw} MW.',
  ],
  belowLastYear: [
    'aFRR may not fall below last year’s {mw} MW.',
    'aFRR nuk mund të bjerë nën {mw} MW të vitit të kaluar.',
  ],
  aboveNextYear: [
    'Next year’s aFRR is {mw} MW and may not be lower. Raise it first.',
    'aFRR e vitit të ardhshëm është {mw} MW dhe nuk mund të jetë më e ulët. Rriteni atë më parë.',
  ],
  interim: [
    'Under the interim rules there are no priced bids: contracts are used in proportion.',
    'Sipas rregullave të përkohshme nuk ka oferta me çmim: kontratat përdoren në mënyrë proporcionale.',
  ],
  dayClosed: [
    'Bids are taken for periods still open, up to {days} days ahead.',
    'Ofertat pranohen për periudha ende të hapura, deri në {days} ditë përpara.',
  ],
  stale: [
    'The day’s bids have changed since you opened them. Reload the page.',
    'Ofertat e ditës kanë ndryshuar që kur i hapët. Ringarkoni faqen.',
  ],
  tooManyBids: ['A day can have at most {limit} bids.', 'Një ditë mund të ketë të shumtën {limit} oferta.'],
  otherDay: ['The bid “{bid}” has periods outside {day}.', 'Oferta “{bid}” ka periudha jashtë datës {day}.'],
  documentDay: [
    'The document’s period must lie within {day}.',
    'Periudha e dokumentit duhet të jetë brenda datës {day}.',
  ],
  noContract: [
    'The bid “{bid}” needs a contract with OST for its product on {day}.',
    'Oferta “{bid}” kërkon një kontratë me OST për produktin e saj më {day}.',
  ],
  bidClosed: [
    'The bid “{bid}” changes {time}, which closed {minutes} minutes before it began.',
    'Oferta “{bid}” ndryshon periudhën {time}, që mbyllet {minutes} minuta para fillimit.',
  ],
  bidsBeyondUnits: [
    'The bids {direction} for {time} add up to more than the {mw} MW that your units allow.',
    'Ofertat {direction} për {time} i kalojnë {mw} MW që lejojnë njësitë tuaja.',
  ],
  periodCount: [
    'The bid “{bid}” needs {count} values, one for each period.',
    'Oferta “{bid}” kërkon {count} vlera, një për çdo periudhë.',
  ],
  bidCell: [
    '“{bid}”, {time}: give whole MW, and a price to the cent within ±{limit}.',
    '“{bid}”, {time}: jepni MW të plota dhe një çmim me dy shifra dhjetore brenda ±{limit}.',
  ],
  bidName: [
    'The name “{bid}” can stand for only one bid, with one product and direction.',
    'Emri “{bid}” mund t’i përkasë vetëm një oferte, me një produkt dhe një drejtim.',
  ],
  bidQuarter: [
    'A bid’s period must begin and end on a quarter-hour.',
    'Periudha e ofertës duhet të fillojë dhe të mbarojë në çerek ore.',
  ],
  bidCode: [
    '{element} is “{value}”. The portal takes available mFRR and RR bids, up or down, with names of up to 60 characters.',
    '{element} është “{value}”. Portali pranon oferta të disponueshme mFRR dhe RR, në rritje ose në ulje, me emra deri në 60 karaktere.',
  ],
  bidValue: [
    'Give whole MW from 0 to {mw}, and a price to the cent within ±{limit}.',
    'Jepni MW të plota nga 0 deri në {mw} dhe një çmim me dy shifra dhjetore brenda ±{limit}.',
  ],
  heading: [
    '{element} is “{given}”, and must be “{expected}”.',
    '{element} është “{given}”, por duhet të jetë “{expected}”.',
  ],
});

export const notice = defineMessages({
  unit: ['{party} has registered the reserve unit {unit}', '{party} regjistroi njësinë e rezervës {unit}'],
  unitDecided: {
    approved: ['OST has approved the unit {unit}', 'OST e miratoi njësinë {unit}'],
    refused: ['OST has refused the unit {unit}', 'OST e refuzoi njësinë {unit}'],
  },
  offer: ['{party} offers reserves: answer by {day}', '{party} ofron rezerva: përgjigjuni deri më {day}'],
  offerDue: [
    'The offer of {party} is unanswered, and its last day is {day}',
    'Oferta e {party} është pa përgjigje dhe afati i saj është {day}',
  ],
  offerDecided: {
    approved: [
      'OST has approved your offer of reserves from {day}',
      'OST e miratoi ofertën tuaj të rezervave nga {day}',
    ],
    refused: ['OST has refused your offer of reserves from {day}', 'OST e refuzoi ofertën tuaj të rezervave nga {day}'],
  },
  reasons: ['Reasons: {reasons}', 'Arsyet: {reasons}'],
  corrected: [
    'OST has corrected the MW or prices of the reserve contract {reference}',
    'OST korrigjoi MW ose çmimet e kontratës së rezervës {reference}',
  ],
  voided: ['OST has voided the reserve contract {reference}', 'OST anuloi kontratën e rezervës {reference}'],
  revise: [
    'The contract {reference} has changed: review the published reserve statements for {month}',
    'Kontrata {reference} ka ndryshuar: rishikoni pasqyrat e publikuara të rezervave për {month}',
  ],
  contract: ['OST has recorded the reserve contract {reference}', 'OST regjistroi kontratën e rezervës {reference}'],
});
