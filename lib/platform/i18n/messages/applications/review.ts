import { defineMessages } from '../../define-messages';

/** OST's queue. */
export const review = defineMessages({
  lead: [
    'Companies that ask to register under Annex A1 or A2. The one that has waited longest is first.',
    'Shoqëritë që kërkojnë regjistrim sipas Aneksit A1 ose A2. E para është ajo që ka pritur më gjatë.',
  ],
  tabs: {
    submitted: ['To review', 'Për shqyrtim'],
    returned: ['With the applicant', 'Te aplikuesi'],
    approved: ['Countersigned', 'Të kundërnënshkruara'],
    refused: ['Refused', 'Të refuzuara'],
    withdrawn: ['Withdrawn', 'Të tërhequra'],
  },
  search: ['Name, NIPT, EIC, e-mail or number', 'Emri, NIPT, EIC, e-maili ose numri'],
  empty: [
    'No application is in this state. Companies apply on the public page “Register”.',
    'Asnjë aplikim nuk është në këtë gjendje. Shoqëritë aplikojnë në faqen publike “Regjistrohu”.',
  ],
  annexes: ['Annexes', 'Anekset'],
  newCompany: ['New company', 'Shoqëri e re'],
  existing: ['Registered party', 'Palë e regjistruar'],
  sent: ['Sent', 'Dërguar'],
  resent: ['Sent again after changes', 'Ridërguar pas ndryshimeve'],
  details: ['What the company declared', 'Çfarë deklaroi shoqëria'],
  verified: ['Verified e-mail', 'E-maili i verifikuar'],
  changed: ['Changed', 'Ndryshuar'],
  was: ['Before: {value}', 'Më parë: {value}'],
  forms: ['Forms', 'Formularët'],
  check: {
    title: ['Before you countersign', 'Para se të kundërnënshkruani'],
    clear: [
      'Its identifiers are well formed and in nobody else’s use, and the licence’s last day has not passed. Check the licence itself with its issuer.',
      'Identifikuesit janë të rregullt dhe nuk përdoren nga të tjerë, dhe afati i licencës nuk ka kaluar. Vetë licencën verifikojeni te lëshuesi.',
    ],
    blocked: ['It cannot be countersigned as it stands', 'Kështu siç është nuk mund të kundërnënshkruhet'],
    exchange: [
      'It applies as a power exchange: the trades that it declares will bind the other side too.',
      'Aplikon si bursë energjie: tregtimet që ajo deklaron do ta detyrojnë edhe palën tjetër.',
    ],
    noLicence: ['No copy of the licence is attached.', 'Nuk ka kopje të licencës bashkëngjitur.'],
    noAuthority: [
      '{name} signed, who is not named as the legal representative, and no power of attorney is attached.',
      'Nënshkroi {name}, që nuk figuron si përfaqësues ligjor, dhe nuk ka prokurë bashkëngjitur.',
    ],
  },
  return: ['Ask for changes', 'Kërko ndryshime'],
  returnLabel: ['What must change', 'Çfarë duhet ndryshuar'],
  returnHint: [
    'The applicant reads this, corrects the application and signs it again.',
    'Aplikuesi e lexon këtë, korrigjon aplikimin dhe e nënshkruan sërish.',
  ],
  refuse: ['Refuse', 'Refuzo'],
  refuseLabel: ['Reasons', 'Arsyet'],
  refuseHint: [
    'The applicant reads these. A refusal is final, though the company can apply again.',
    'Aplikuesi i lexon këto. Refuzimi është përfundimtar, por shoqëria mund të aplikojë sërish.',
  ],
  countersign: ['Countersign', 'Kundërnënshkruaj'],
  consequence: [
    'You sign the forms of {company} ({annexes}) for OST. The registration then takes effect on {day}.',
    'Nënshkruani në emër të OST formularët e {company} ({annexes}). Regjistrimi hyn në fuqi më {day}.',
  ],
  partyCode: ['Party code', 'Kodi i palës'],
  partyCodeHint: [
    'Files and statements name the party by it. It never changes.',
    'Me të emërtohet pala në skedarë dhe pasqyra. Nuk ndryshon kurrë.',
  ],
  adminName: ['First administrator', 'Administratori i parë'],
  adminEmail: ['Administrator’s e-mail', 'E-maili i administratorit'],
  approved: ['The registration takes effect on {day}.', 'Regjistrimi hyn në fuqi më {day}.'],
  toParty: ['Open party {code}', 'Hap palën {code}'],
  task: [
    '{count, plural, one {# application waits} other {# applications wait}} for review',
    '{count, plural, one {# aplikim pret} other {# aplikime presin}} shqyrtimin',
  ],
  taskNote: ['The oldest was sent on {time}.', 'Më i vjetri u dërgua më {time}.'],
});
