import { defineMessages } from '../../define-messages';

/** An application as its own company sees it. */
export const own = defineMessages({
  title: ['Application {number}', 'Aplikimi {number}'],
  status: {
    draft: ['Draft', 'Draft'],
    submitted: ['Waiting for OST', 'Në pritje të OST'],
    returned: ['Changes asked', 'Kërkohen ndryshime'],
    approved: ['Countersigned', 'Kundërnënshkruar'],
    refused: ['Refused', 'Refuzuar'],
    withdrawn: ['Withdrawn', 'Tërhequr'],
  },
  timeline: ['Where it stands', 'Ecuria'],
  event: {
    draft: ['Started', 'U nis'],
    submitted: ['Signed and sent to OST', 'U nënshkrua dhe iu dërgua OST'],
    returned: ['OST asked for changes', 'OST kërkoi ndryshime'],
    approved: ['OST countersigned', 'OST kundërnënshkroi'],
    refused: ['OST refused it', 'OST e refuzoi'],
    withdrawn: ['Withdrawn by the company', 'U tërhoq nga shoqëria'],
  },
  ahead: {
    sign: ['The company signs', 'Shoqëria nënshkruan'],
    review: ['OST reviews and countersigns', 'OST shqyrton dhe kundërnënshkruan'],
    effect: ['The registration takes effect', 'Regjistrimi hyn në fuqi'],
  },
  submitted: [
    'OST is reviewing your application. You will get an e-mail when it has decided.',
    'OST po e shqyrton aplikimin tuaj. Do të merrni një e-mail kur të vendosë.',
  ],
  returned: [
    'OST asks for these changes. Make them, then sign again.',
    'OST kërkon këto ndryshime. Bëjini, pastaj nënshkruani sërish.',
  ],
  refused: ['OST has refused the application, for these reasons.', 'OST e refuzoi aplikimin, për këto arsye.'],
  withdrawn: ['The application is withdrawn.', 'Aplikimi është tërhequr.'],
  approved: [
    'OST has countersigned. The registration takes effect on {day}.',
    'OST ka kundërnënshkruar. Regjistrimi hyn në fuqi më {day}.',
  ],
  details: ['Details for the annex', 'Të dhënat për aneksin'],
  detailsLead: [
    'What you change here enters the register when OST countersigns.',
    'Ajo që ndryshoni këtu hyn në regjistër kur OST kundërnënshkruan.',
  ],
  saveDetails: ['Save and show the annex', 'Ruaj dhe shfaq aneksin'],
  documentsLead: [
    'A copy of the licence, an extract from the business register and, if the signatory is not the legal representative, a power of attorney. You may also print the annex and attach it signed.',
    'Një kopje e licencës, ekstrakti i regjistrit tregtar dhe, nëse nënshkruesi nuk është përfaqësuesi ligjor, prokura. Mund edhe ta printoni aneksin dhe ta bashkëngjitni të nënshkruar.',
  ],
  removeFile: ['Remove {name}', 'Hiq {name}'],
  removeLead: ['The file will no longer be part of the application.', 'Skedari nuk do të jetë më pjesë e aplikimit.'],
  sign: ['Sign and send to OST', 'Nënshkruaj dhe dërgoja OST'],
  signLead: [
    'For {company}, you sign the forms on this page ({annexes}). After that, they can change only if OST returns them.',
    'Për {company} nënshkruani formularët e kësaj faqeje ({annexes}). Më pas ata ndryshohen vetëm nëse OST i kthen.',
  ],
  withdraw: ['Withdraw', 'Tërhiq'],
  withdrawTitle: ['Withdraw the application', 'Tërhiq aplikimin'],
  withdrawLead: [
    'OST will not review it. This cannot be undone, but you can start another.',
    'OST nuk do ta shqyrtojë. Kjo nuk zhbëhet, por mund të nisni një tjetër.',
  ],
  tasks: {
    draft: ['Finish and sign your application ({annexes})', 'Përfundoni dhe nënshkruani aplikimin ({annexes})'],
    returned: [
      'OST asks for changes to your application ({annexes})',
      'OST kërkon ndryshime në aplikimin tuaj ({annexes})',
    ],
    unsigned: ['Sign Annex {annex}', 'Nënshkruani Aneksin {annex}'],
    unsignedNote: [
      'The portal holds no signed form of yours yet.',
      'Portali ende nuk ka formularin tuaj të nënshkruar.',
    ],
    effective: ['Your registration takes effect on {day}', 'Regjistrimi juaj hyn në fuqi më {day}'],
    effectiveNote: [
      'Until then you cannot nominate or bid. Download your forms and invite your colleagues.',
      'Deri atëherë nuk mund të nominoni ose të ofertoni. Shkarkoni formularët dhe ftoni kolegët.',
    ],
  },
});

/** The list of annex forms, and one form's page. */
export const register = defineMessages({
  ownLead: [
    'Your company’s annexes, with who signed them and when they take effect.',
    'Anekset e shoqërisë suaj, kush i nënshkroi dhe kur hyjnë në fuqi.',
  ],
  lead: [
    'Every form of Annexes A1, A2 and C, with its signatures.',
    'Të gjithë formularët e Anekseve A1, A2 dhe C, me nënshkrimet e tyre.',
  ],
  search: ['Company or group', 'Shoqëria ose grupi'],
  empty: ['No form has been signed yet.', 'Ende nuk është nënshkruar asnjë formular.'],
  reference: ['Form', 'Formulari'],
  annex: ['Annex', 'Aneksi'],
  kinds: {
    A1: ['Balance responsible party', 'Palë përgjegjëse për balancim'],
    A2: ['Balancing service provider', 'Ofrues i shërbimit të balancimit'],
    C: ['Balancing group', 'Grup balancimi'],
  },
  operatorSignedOn: ['OST signed', 'OST nënshkroi'],
  effectiveOn: ['Takes effect', 'Hyn në fuqi'],
  pdfOf: ['PDF of {reference}', 'PDF e {reference}'],
  integrity: ['The signed text', 'Teksti i nënshkruar'],
  intact: [
    'Checked just now: the text is the one that was signed.',
    'U kontrollua tani: teksti është ai që u nënshkrua.',
  ],
  broken: [
    'The stored text does not match its hash. Tell OST’s administrator.',
    'Teksti i ruajtur nuk përputhet me hash-in e tij. Njoftoni administratorin e OST.',
  ],
  content: ['Text, to check its hash', 'Teksti, për të kontrolluar hash-in'],
  toGroup: ['Open the group’s request', 'Hap kërkesën e grupit'],
  toApplication: ['Open the application', 'Hap aplikimin'],
  underWay: ['Application {number} ({annexes})', 'Aplikimi {number} ({annexes})'],
  offer: {
    A1: [
      'OST entered your company in its register, and the portal holds no signed Annex A1 of yours.',
      'OST e ka futur shoqërinë tuaj në regjistër, dhe portali nuk ka Aneksin tuaj A1 të nënshkruar.',
    ],
    A2: [
      'To offer balancing services to OST, your company signs Annex A2.',
      'Për t’i ofruar OST shërbime balancimi, shoqëria juaj nënshkruan Aneksin A2.',
    ],
    adminOnly: ['Your company’s administrator can do this.', 'Këtë mund ta bëjë administratori i shoqërisë suaj.'],
    start: ['Fill in Annex {annex}', 'Plotëso Aneksin {annex}'],
    both: ['Fill in both', 'Plotëso të dyja'],
  },
});
