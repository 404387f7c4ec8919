import { defineMessages } from '../define-messages';

export const company = defineMessages({
  identity: ['In OST’s register', 'Në regjistrin e OST'],
  identityLead: ['Only OST changes these.', 'Këto i ndryshon vetëm OST.'],
  details: ['Representative, licence and contact', 'Përfaqësuesi, licenca dhe kontakti'],
  change: ['Change these details', 'Ndrysho këto të dhëna'],
  reason: ['Reason', 'Arsyeja'],
  bank: {
    title: ['Bank account', 'Llogaria bankare'],
    ask: ['Ask to change it', 'Kërko ndryshimin'],
    askTitle: ['Ask for a new bank account', 'Kërko një llogari të re bankare'],
    consequence: [
      'The present account stays in use until OST approves the new one. Your company’s administrators are told.',
      'Llogaria e tanishme mbetet në përdorim derisa OST të miratojë të renë. Administratorët e shoqërisë suaj njoftohen.',
    ],
  },
  exit: {
    ask: ['Leave the market', 'Dil nga tregu'],
    lastDay: ['Last day in the market', 'Dita e fundit në treg'],
    consequence: [
      'OST approves once no metering point, group membership, nomination or capacity right of yours reaches past that day. Your statements and what is owed stay, and you can still sign in.',
      'OST e miraton kur asnjë pikë matjeje, anëtarësi në grup, nominim ose e drejtë kapaciteti e juaja nuk e kalon atë ditë. Pasqyrat dhe detyrimet mbeten, dhe ju mund të hyni ende në portal.',
    ],
    set: [
      'The last day in the market is {day}. Statements and amounts owed stay.',
      'Dita e fundit në treg është {day}. Pasqyrat dhe detyrimet mbeten.',
    ],
  },
  request: {
    title: ['Requests to OST', 'Kërkesat për OST'],
    waitingTitle: ['Requests that wait', 'Kërkesat në pritje'],
    none: ['No request is waiting.', 'Asnjë kërkesë nuk është në pritje.'],
    what: ['Request', 'Kërkesa'],
    asked: ['Asked', 'Kërkuar'],
    bank: ['New bank account', 'Llogari e re bankare'],
    exit: ['Leaving the market', 'Dalje nga tregu'],
    send: ['Send the request', 'Dërgo kërkesën'],
    withdraw: ['Withdraw', 'Tërhiq'],
    approve: ['Approve', 'Mirato'],
    refuse: ['Refuse', 'Refuzo'],
    checked: ['How you checked it', 'Si e verifikuat'],
    bankHint: [
      'Confirm the account with the company by a contact that OST already had. The company sees this note.',
      'Konfirmojeni llogarinë me shoqërinë përmes një kontakti që OST e kishte më parë. Shoqëria e sheh këtë shënim.',
    ],
    exitHint: [
      'After its last day the party can no longer nominate or bid. The company sees this note.',
      'Pas ditës së fundit pala nuk mund të nominojë ose të ofertojë. Shoqëria e sheh këtë shënim.',
    ],
    status: {
      waiting: ['Waiting for OST', 'Në pritje të OST'],
      approved: ['Approved', 'Miratuar'],
      refused: ['Refused', 'Refuzuar'],
      withdrawn: ['Withdrawn', 'Tërhequr'],
    },
  },
  suspension: {
    title: ['Suspensions', 'Pezullimet'],
    none: ['No party is suspended.', 'Asnjë palë nuk është e pezulluar.'],
    since: ['Suspended since {time}', 'Pezulluar që nga {time}'],
    lifted: ['Lifted', 'Hequr'],
    suspend: ['Suspend', 'Pezullo'],
    reinstate: ['Lift the suspension', 'Hiq pezullimin'],
    consequence: [
      'A suspended party cannot nominate, bid or take over rights. What it has nominated stands, and it is still settled.',
      'Pala e pezulluar nuk mund të nominojë, të ofertojë ose të marrë të drejta. Nominimet e bëra mbeten në fuqi dhe disbalanca i llogaritet.',
    ],
    seen: ['The party sees this.', 'Pala e sheh këtë.'],
  },
  licence: {
    title: ['Licences that run out within {days} days', 'Licencat që skadojnë brenda {days} ditësh'],
    none: ['No licence runs out soon.', 'Asnjë licencë nuk skadon së shpejti.'],
    expires: ['The licence of {party} is valid until {day}', 'Licenca e {party} vlen deri më {day}'],
    expired: ['The licence of {party} ran out on {day}', 'Licenca e {party} skadoi më {day}'],
    renew: [
      'Once it is renewed, enter its new number and date among the company’s details.',
      'Pasi të rinovohet, shënoni numrin dhe datën e re te të dhënat e shoqërisë.',
    ],
    out: ['Ran out', 'Ka skaduar'],
  },
  task: {
    requests: [
      '{count, plural, one {A party’s request waits} other {# requests of parties wait}} for a decision',
      '{count, plural, one {Një kërkesë e një pale pret} other {# kërkesa të palëve presin}} vendim',
    ],
    licences: [
      '{count, plural, one {A party’s licence has} other {# parties’ licences have}} run out',
      '{count, plural, one {Licenca e një pale ka} other {Licencat e # palëve kanë}} skaduar',
    ],
  },
  notice: {
    details: ['The details of {party} were changed', 'U ndryshuan të dhënat e {party}'],
    contact: [
      '{name} changed the contact that OST uses to check a new bank account. Until now it was: {earlier}.',
      '{name} ndryshoi kontaktin me të cilin OST verifikon një llogari të re bankare. Deri tani ishte: {earlier}.',
    ],
    asked: {
      bank: ['{name} asked for a new bank account for {party}', '{name} kërkoi një llogari të re bankare për {party}'],
      exit: ['{name} asked for {party} to leave the market', '{name} kërkoi daljen e {party} nga tregu'],
    },
    notYou: [
      'If your company did not mean this, withdraw the request and tell OST at once.',
      'Nëse shoqëria juaj nuk e ka dashur këtë, tërhiqeni kërkesën dhe njoftoni menjëherë OST.',
    ],
    approved: {
      bank: ['OST approved your new bank account', 'OST miratoi llogarinë tuaj të re bankare'],
      exit: ['OST approved your leaving the market', 'OST miratoi daljen tuaj nga tregu'],
    },
    refused: {
      bank: ['OST refused your new bank account', 'OST refuzoi llogarinë tuaj të re bankare'],
      exit: ['OST refused your leaving the market', 'OST refuzoi daljen tuaj nga tregu'],
    },
    suspended: ['OST has suspended your company from the market', 'OST e ka pezulluar shoqërinë tuaj nga tregu'],
    reinstated: ['OST has lifted your company’s suspension', 'OST e ka hequr pezullimin e shoqërisë suaj'],
    dependant: {
      suspended: ['{party} cannot act for you for the time being', '{party} nuk mund të veprojë për ju për momentin'],
      reinstated: ['{party} can act for you again', '{party} mund të veprojë sërish për ju'],
      leader: [
        'OST has suspended your group’s leader. Until that is lifted, give your schedules to OST’s dispatcher.',
        'OST e ka pezulluar liderin e grupit tuaj. Derisa të hiqet pezullimi, jepjani skedulet dispeçerit të OST.',
      ],
      delegate: [
        'OST has suspended your delegate. Nominate and bid yourselves, or delegate to another party.',
        'OST e ka pezulluar palën tuaj të deleguar. Nominoni dhe ofertoni vetë, ose delegojini një pale tjetër.',
      ],
    },
    reason: ['OST writes: {reason}', 'OST shkruan: {reason}'],
  },
  refusal: {
    notYetRegistered: [
      'The registration of {party} takes effect on {day}.',
      'Regjistrimi i {party} hyn në fuqi më {day}.',
    ],
    left: ['The registration of {party} ends on {day}.', 'Regjistrimi i {party} mbaron më {day}.'],
    suspended: ['{party} is suspended from the market.', '{party} është pezulluar nga tregu.'],
    alreadyAsked: [
      'Such a request is already waiting. Withdraw it first.',
      'Një kërkesë e tillë është tashmë në pritje. Tërhiqeni më parë.',
    ],
    decided: ['This request is no longer waiting.', 'Kjo kërkesë nuk është më në pritje.'],
    pastDay: ['Choose today or a later day.', 'Zgjidhni ditën e sotme ose një ditë të mëvonshme.'],
    dayPassed: [
      'The day that was asked for, {day}, has passed. Refuse the request, so that the party can ask again.',
      'Dita e kërkuar, {day}, ka kaluar. Refuzojeni kërkesën, që pala të kërkojë sërish.',
    ],
    holdsRights: [
      'The party holds capacity rights for {day} or later. It must transfer or return them first.',
      'Pala ka të drejta kapaciteti për {day} ose më vonë. Duhet t’i transferojë ose t’i kthejë më parë.',
    ],
    nominated: [
      'The party has nominations for {days}. They must be set to zero first.',
      'Pala ka nominime për {days}. Ato duhet të bëhen zero më parë.',
    ],
    readsPoints: [
      'The party reads {count, plural, one {# metering point} other {# metering points}}. Name another reader first.',
      'Pala lexon {count, plural, one {# pikë matjeje} other {# pika matjeje}}. Caktoni më parë një lexues tjetër.',
    ],
    alreadySuspended: ['The party is already suspended.', 'Pala është tashmë e pezulluar.'],
    notSuspended: ['The party is not suspended.', 'Pala nuk është e pezulluar.'],
  },
});

export const companyActions = defineMessages({
  changeCompanyDetails: ['Changed a company’s details', 'Ndryshoi të dhënat e një shoqërie'],
  requestBankChange: ['Asked for a new bank account', 'Kërkoi një llogari të re bankare'],
  requestExit: ['Asked to leave the market', 'Kërkoi daljen nga tregu'],
  withdrawCompanyRequest: ['Withdrew a company’s request', 'Tërhoqi një kërkesë të shoqërisë'],
  approveCompanyRequest: ['Approved a company’s request', 'Miratoi kërkesën e një shoqërie'],
  refuseCompanyRequest: ['Refused a company’s request', 'Refuzoi kërkesën e një shoqërie'],
  suspendParty: ['Suspended a party', 'Pezulloi një palë'],
  reinstateParty: ['Lifted a party’s suspension', 'Hoqi pezullimin e një pale'],
  remindOfLicences: ['Reminded parties of their licences', 'U kujtoi palëve licencat'],
});
