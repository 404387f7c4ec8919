import { defineMessages } from '../../define-messages';

/** What is wrong with one bid. */
export const bid = defineMessages({
  mw: [
    'The quantity “{value}” is not a whole number of MW from 1 to the limit of {limit}.',
    'Sasia “{value}” nuk është numër i plotë MW nga 1 deri në kufirin {limit}.',
  ],
  price: [
    'The price “{value}” is not from 0 to the limit of {limit} EUR/MWh, with at most two decimals.',
    'Çmimi “{value}” nuk është nga 0 deri në kufirin {limit} EUR/MWh, me të shumtën dy shifra dhjetore.',
  ],
  noMw: ['This bid has no quantity.', 'Kësaj oferte i mungon sasia.'],
  noPrice: ['This bid has no price.', 'Kësaj oferte i mungon çmimi.'],
  noHour: ['This bid names no hour.', 'Kësaj oferte i mungon ora.'],
  start: [
    'Give the start with its offset, as in 2026-10-24T22:00:00Z.',
    'Jepeni fillimin me zonën kohore, si 2026-10-24T22:00:00Z.',
  ],
  noProduct: ['The auction has no product that starts on {start}.', 'Ankandi nuk ka produkt që fillon më {start}.'],
  tooMany: [
    'There are {count} bids for this product, and the limit is {limit}.',
    'Për këtë produkt ka {count} oferta, ndërsa kufiri është {limit}.',
  ],
  overOffer: [
    'The bids for this product come to {requested} MW, and only {offered} MW are offered.',
    'Ofertat për këtë produkt arrijnë në {requested} MW, ndërsa ofrohen vetëm {offered} MW.',
  ],
  otherAuction: ['This row is for “{value}”, not for {auction}.', 'Ky rresht është për “{value}”, jo për {auction}.'],
  otherDay: ['{value} is not the delivery day of {auction}.', '{value} nuk është dita e përdorimit të {auction}.'],
  notAnHour: [
    '“{value}” is not an hour of the delivery day. Write it as 07:00-08:00.',
    '“{value}” nuk është orë e ditës së përdorimit. Shkruajeni si 07:00-08:00.',
  ],
  unclearHour: [
    'The table does not show how “{value}” counts the hours. Write it as 07:00-08:00.',
    'Nga tabela nuk kuptohet si i numëron orët “{value}”. Shkruajeni si 07:00-08:00.',
  ],
  repeatedHour: [
    '“{value}” comes twice on this day. Add CEST for the first and CET for the second.',
    '“{value}” përsëritet dy herë këtë ditë. Shtoni CEST për të parën dhe CET për të dytën.',
  ],
  notHourly: [
    '{auction} sells one product for its whole period, so a bid cannot name the hour “{value}”.',
    '{auction} shet një produkt të vetëm për gjithë periudhën, ndaj oferta nuk mund të ketë orën “{value}”.',
  ],
  otherLength: [
    'A point must span one whole product, which lasts {hours} h.',
    'Një pikë duhet të mbulojë një produkt të plotë, që zgjat {hours} orë.',
  ],
  unknownAuction: ['No auction has the code “{value}”.', 'Asnjë ankand nuk ka kodin “{value}”.'],
  otherAreas: [
    'In this auction the out area is {from} and the in area is {to}.',
    'Në këtë ankand zona dalëse është {from} dhe zona hyrëse është {to}.',
  ],
});

export const refusal = defineMessages({
  notOpen: [
    'Auction {auction} is not open yet. It is due to open on {time}.',
    'Ankandi {auction} ende nuk është hapur. Hapja është caktuar më {time}.',
  ],
  gateClosed: ['The gate of auction {auction} closed on {time}.', 'Ofertimi në ankandin {auction} u mbyll më {time}.'],
  cancelled: ['Auction {auction} is cancelled.', 'Ankandi {auction} është anuluar.'],
  rulesNotAccepted: [
    'An administrator of {party} must first accept the auction rules.',
    'Një administrator i {party} duhet të pranojë më parë rregullat e ankandeve.',
  ],
  notJson: ['The body is not a JSON object.', 'Përmbajtja e kërkesës nuk është objekt JSON.'],
  tickToAccept: ['Tick the box to accept the rules.', 'Shënoni kutinë për të pranuar rregullat.'],
  noBids: [
    'There is no bid here. To have none in the auction, withdraw them.',
    'Këtu nuk ka asnjë ofertë. Për të mos pasur oferta në ankand, tërhiqini ato.',
  ],
  nothingToWithdraw: ['You have no bids in this auction.', 'Nuk keni oferta në këtë ankand.'],
  changedMeanwhile: [
    'These bids were changed on {time}, after you opened them. Copy what you need, reload the page and send again.',
    'Këto oferta u ndryshuan më {time}, pasi i hapët ju. Kopjoni ç’ju duhet, ringarkoni faqen dhe dërgoni sërish.',
  ],
  tooManyAuctions: [
    'A document can name up to the limit of {limit} auctions.',
    'Një dokument mund të përmbajë deri në kufirin prej {limit} ankandesh.',
  ],
  otherSender: [
    'The sender is “{value}”, but you are {expected}.',
    'Dërguesi është “{value}”, ndërsa ju jeni {expected}.',
  ],
  otherSubject: ['You cannot bid here for “{value}”.', 'Këtu nuk mund të ofertoni për “{value}”.'],
  otherReceiver: [
    'The receiver is “{value}”, and must be {expected}.',
    'Marrësi është “{value}”, ndërsa duhet të jetë {expected}.',
  ],
  oldRevision: [
    'Revision {revision} of this document is already accepted. Send a higher one.',
    'Versioni {revision} i këtij dokumenti është pranuar tashmë. Dërgoni një version më të lartë.',
  ],
  time: ['Give a time, as in 09:30.', 'Jepni një orë, si 09:30.'],
  moment: ['Give a date from 2000 to 2099 and a time.', 'Jepni një datë nga viti 2000 deri në 2099 dhe një orë.'],
  closesBeforeOpening: ['The gate must close after bidding opens.', 'Mbyllja duhet të jetë pas hapjes së ofertimit.'],
  closesInPast: ['This time has passed.', 'Kjo kohë ka kaluar.'],
  closesAfterStart: [
    'The gate must close before delivery starts.',
    'Mbyllja duhet të jetë para fillimit të përdorimit.',
  ],
  beyondPeriod: [
    'An auction of this horizon ends by {day}.',
    'Një ankand i këtij horizonti mbaron jo më vonë se {day}.',
  ],
  hourOnlyIntraday: [
    'Only an intraday auction starts after midnight.',
    'Vetëm ankandi brenda ditës fillon pas mesnate.',
  ],
  borderNotValid: ['This border is not in service on those days.', 'Ky kufi nuk është në shërbim në ato ditë.'],
  byOffice: ['{office} allocates this border on those days.', 'Në ato ditë këtë kufi e alokon {office}.'],
  noSuchHorizon: ['This border has no auctions of this horizon.', 'Ky kufi nuk ka ankande të këtij horizonti.'],
  seriesExists: [
    'The calendar already has these auctions on those days. End them first.',
    'Kalendari i ka tashmë këto ankande në ato ditë. Ndërpritini më parë.',
  ],
  over: ['This auction has already ended.', 'Ky ankand ka përfunduar tashmë.'],
  tooLateToPostpone: [
    'An auction can be postponed only until its gate closes.',
    'Ankandi mund të shtyhet vetëm deri në mbylljen e ofertimit.',
  ],
  notLater: ['Choose a time after {time}.', 'Zgjidhni një kohë pas {time}.'],
  expired: ['This day has passed.', 'Kjo ditë ka kaluar.'],
});
