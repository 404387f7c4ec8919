import { defineMessages } from '../../define-messages';

export const refusal = defineMessages({
  late: ['The deadline for these days was {deadline}.', 'Afati për këto ditë ishte {deadline}.'],
  notHeld: [
    'On {at} you have only {mw} MW of {reference} free{offered, plural, =0 {} other {, besides {offered} MW that you have offered to others}}.',
    'Më {at} keni të lirë vetëm {mw} MW nga {reference}{offered, plural, =0 {} other {, përveç {offered} MW që ua keni ofruar të tjerëve}}.',
  ],
  unknownParty: ['There is no party {party}.', 'Nuk ka palë {party}.'],
  toSelf: ['Choose a party other than your own.', 'Zgjidhni një palë tjetër, jo tuajën.'],
  cannotReceive: ['{party} cannot take rights for these days.', '{party} nuk mund të marrë të drejta për këto ditë.'],
  senderLacks: [
    '{party} no longer holds all these rights. Ask it for a new offer.',
    '{party} nuk i mban më të gjitha këto të drejta. Kërkojini një ofertë të re.',
  ],
  decided: ['This transfer is closed: {status}.', 'Ky transferim është mbyllur: {status}.'],
  tooManyOpen: ['The limit is {limit} open offers.', 'Kufiri është {limit} oferta të hapura.'],
  tooManyNotices: [
    'The limit is {limit} notices. Remove one first.',
    'Kufiri është {limit} njoftime. Hiqni më parë njërin.',
  ],
  notYearly: ['Only yearly rights can be returned.', 'Vetëm të drejtat vjetore mund të kthehen.'],
  returnToOffice: [
    '{office} allocates this border. Return the rights there.',
    'Këtë kufi e alokon {office}. Kthejini të drejtat atje.',
  ],
  noMonthly: ['This border has no monthly auction.', 'Ky kufi nuk ka ankand mujor.'],
  auctionOpened: [
    'That month’s auction, {reference}, has already opened.',
    'Ankandi i atij muaji, {reference}, është hapur tashmë.',
  ],
  returnFirm: ['This return can no longer be taken back.', 'Ky kthim nuk mund të tërhiqet më.'],
  begun: ['Only hours from {at} on can be curtailed.', 'Mund të kufizohen vetëm orët nga {at} e tutje.'],
  nothingToCurtail: [
    'The rights in these hours are at most {mw} MW, so this would cut nothing. To lower the ATC, enter a maintenance.',
    'Të drejtat në këto orë janë të shumtën {mw} MW, ndaj nuk shkurtohet asgjë. Për të ulur ATC-në, regjistroni një mirëmbajtje.',
  ],
  previewStale: [
    'The rights have changed since this was shown. Reload the page and look again.',
    'Të drejtat kanë ndryshuar që kur u shfaq kjo. Ringarkoni faqen dhe shikojeni sërish.',
  ],
  noSuchHorizon: ['The border with {border} has no such horizon.', 'Kufiri me {border} nuk e ka këtë afat.'],
  ownAuction: [
    '{reference} is one of the portal’s own auctions.',
    '{reference} është një nga ankandet e vetë portalit.',
  ],
  importedBefore: [
    'The rights of {party} from {reference} in these hours are already imported.',
    'Të drejtat e {party} nga {reference} për këto orë janë importuar tashmë.',
  ],
  overAtc: [
    'The file gives {wanted} MW for {direction} on {at}, and only {free} MW of that horizon’s ATC is free. Check that the NTC is entered and agreed.',
    'Skedari jep {wanted} MW për {direction} më {at}, ndërsa nga ATC e atij afati janë të lirë vetëm {free} MW. Kontrolloni që NTC është regjistruar dhe miratuar.',
  ],
  importTooLong: [
    'The limit is {limit} days from a file’s first day to its last.',
    'Kufiri është {limit} ditë nga dita e parë e skedarit deri tek e fundit.',
  ],
  importInUse: [
    'Some of these rights have been transferred, returned, released or curtailed, so the import stands.',
    'Disa nga këto të drejta janë transferuar, kthyer, liruar ose kufizuar, ndaj importi mbetet.',
  ],
  dayOrMonth: ['Give a day or a month, and not both.', 'Jepni një ditë ose një muaj, jo të dyja.'],
});

export const notice = defineMessages({
  transfer: {
    offered: ['{sender} offers you {mw} MW on {direction}', '{sender} ju ofron {mw} MW në {direction}'],
    accepted: ['{receiver} accepted {mw} MW on {direction}', '{receiver} pranoi {mw} MW në {direction}'],
    declined: ['{receiver} declined {mw} MW on {direction}', '{receiver} refuzoi {mw} MW në {direction}'],
    withdrawn: [
      '{sender} withdrew its offer of {mw} MW on {direction}',
      '{sender} tërhoqi ofertën prej {mw} MW në {direction}',
    ],
    expired: [
      'A transfer of {mw} MW on {direction} was not accepted in time',
      'Një transferim prej {mw} MW në {direction} nuk u pranua në kohë',
    ],
  },
  offerBody: [
    'From {from} until {until}. Accept it by {deadline}.',
    'Nga {from} deri më {until}. Pranojeni deri më {deadline}.',
  ],
  spanBody: ['From {from} until {until}.', 'Nga {from} deri më {until}.'],
  resold: [
    'The {mw} MW of {reference} that you returned for {month} earn {price} EUR/MWh: you receive {amount} EUR',
    '{mw} MW nga {reference} që kthyet për {month} fitojnë {price} EUR/MWh: ju merrni {amount} EUR',
  ],
  restored: [
    'No auction took your {mw} MW of {reference} for {month}, so you hold them again',
    'Asnjë ankand nuk i mori {mw} MW tuaja nga {reference} për {month}, ndaj i mbani sërish',
  ],
  released: [
    '{mwh} MWh of your rights for {day} were not nominated, and went to intraday',
    '{mwh} MWh nga të drejtat tuaja për {day} nuk u nominuan dhe kaluan në tregun brenda ditës',
  ],
  unreleased: [
    'The gate for {day} was extended, so you hold {mwh} MWh of released rights again',
    'Afati i nominimit për {day} u zgjat, ndaj mbani sërish {mwh} MWh të drejta të liruara',
  ],
  curtailed: [
    'Rights on {direction} are curtailed to {limit} MW in all',
    'Të drejtat në {direction} kufizohen në {limit} MW gjithsej',
  ],
  curtailedBody: [
    'From {from} until {until} you lose {mwh} MWh, for which {amount} EUR is refunded. Nominations above what you keep are cut. Reason: {reason}',
    'Nga {from} deri më {until} humbni {mwh} MWh, për të cilat rimbursohen {amount} EUR. Nominimet mbi atë që ju mbetet shkurtohen. Arsyeja: {reason}',
  ],
  imported: [
    'OST entered {mwh} MWh of capacity rights for you',
    'OST regjistroi për ju {mwh} MWh të drejta kapaciteti',
  ],
  revoked: [
    'OST took back the imported rights of {reference}: {reason}',
    'OST tërhoqi të drejtat e importuara të {reference}: {reason}',
  ],
});
