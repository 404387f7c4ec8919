import { defineMessages } from '../../define-messages';

/** The public form of a company that is new to the market. */
export const apply = defineMessages({
  title: ['Register your company', 'Regjistroni shoqërinë tuaj'],
  lead: [
    'Become a balance responsible party (Annex A1) and, if you offer balancing services, a provider too (Annex A2). It is all done here, without paper.',
    'Bëhuni palë përgjegjëse për balancim (Aneksi A1) dhe, nëse ofroni shërbime balancimi, edhe ofrues (Aneksi A2). Gjithçka kryhet këtu, pa letra.',
  ],
  start: {
    title: ['Start, or go on where you left off', 'Nisni, ose vazhdoni aty ku e latë'],
    email: ['Your e-mail address', 'Adresa juaj e e-mailit'],
    hint: [
      'It should be that of the person who will sign. It becomes the company’s first sign-in.',
      'Duhet të jetë e personit që do të nënshkruajë. Me të bëhet hyrja e parë e shoqërisë.',
    ],
    submit: ['E-mail me a link', 'Më dërgo një lidhje'],
    sent: [
      'We have written to that address. Open the link in the message to go on.',
      'I shkruam asaj adrese. Hapni lidhjen në mesazh për të vazhduar.',
    ],
    demo: ['Read the demo’s mail here.', 'Lexoni këtu postën e demonstrimit.'],
    registered: [
      'Already registered, and adding Annex A2 alone? Sign in and open Registrations.',
      'Jeni tashmë të regjistruar dhe doni të shtoni vetëm Aneksin A2? Hyni dhe hapni Regjistrimet.',
    ],
  },
  how: {
    title: ['How it goes', 'Si funksionon'],
    verify: ['Confirm your e-mail address.', 'Konfirmoni adresën e e-mailit.'],
    fill: [
      'Fill in the form. It is saved as you go, and you can come back to it.',
      'Plotësoni formularin. Ruhet ndërsa shkruani, dhe mund t’i riktheheni.',
    ],
    sign: [
      'Read the annex and sign it with a code that we e-mail.',
      'Lexoni aneksin dhe nënshkruajeni me kodin që ju dërgojmë.',
    ],
    review: [
      'OST reviews and countersigns it, and you choose your password.',
      'OST e shqyrton dhe e kundërnënshkruan, dhe ju zgjidhni fjalëkalimin.',
    ],
  },
  need: {
    title: ['What to have ready', 'Çfarë të keni gati'],
    text: [
      'The NIPT or foreign registration number, the EIC, the licence’s number and last day, the legal representative’s name, and the IBAN and BIC. A copy of the licence speeds up the review.',
      'NIPT-in ose numrin e huaj të regjistrimit, kodin EIC, numrin dhe afatin e licencës, emrin e përfaqësuesit ligjor, si dhe IBAN-in dhe BIC-un. Një kopje e licencës e përshpejton shqyrtimin.',
    ],
  },
  open: {
    lead: ['This link is for {email}.', 'Kjo lidhje është për {email}.'],
    start: ['Confirm and start', 'Konfirmo dhe nis'],
    resume: ['Open my application', 'Hap aplikimin tim'],
  },
  dead: {
    title: ['This link no longer works', 'Kjo lidhje nuk punon më'],
    lead: [
      'A link works once, within a week. Ask for a new one: nothing that you typed is lost.',
      'Një lidhje punon një herë, brenda një jave. Kërkoni një të re: asgjë nga ç’keni shkruar nuk humbet.',
    ],
    again: ['Ask for a new link', 'Kërko një lidhje të re'],
  },
  stepsLabel: ['Steps of the application', 'Hapat e aplikimit'],
  steps: {
    role: ['Role', 'Roli'],
    company: ['Company', 'Shoqëria'],
    licence: ['Licence and representative', 'Licenca dhe përfaqësuesi'],
    bank: ['Bank and contact', 'Banka dhe kontakti'],
    documents: ['Documents', 'Dokumentet'],
    sign: ['Read and sign', 'Lexoni dhe nënshkruani'],
  },
  complete: ['complete', 'i plotësuar'],
  roles: {
    brp: ['Balance responsible party (Annex A1)', 'Palë përgjegjëse për balancim (Aneksi A1)'],
    both: [
      'Balancing service provider and balance responsible party (Annexes A1 and A2)',
      'Ofrues i shërbimit të balancimit dhe palë përgjegjëse për balancim (Anekset A1 dhe A2)',
    ],
  },
  hints: {
    brp: [
      'You nominate schedules, and pay or are paid for your imbalances.',
      'Nominoni skedule, dhe paguani ose paguheni për disbalancat tuaja.',
    ],
    both: [
      'You also offer balancing energy to OST. Every provider is responsible for its own balance, so it signs both.',
      'I ofroni OST edhe energji balancuese. Çdo ofrues përgjigjet për balancën e vet, prandaj nënshkruan të dyja.',
    ],
    applicantName: [
      'You sign the application, and become the company’s first administrator in the portal.',
      'Ju nënshkruani aplikimin dhe bëheni administratori i parë i shoqërisë në portal.',
    ],
    name: ['As in the business register.', 'Si në regjistrin tregtar.'],
    nipt: ['A foreign company without one leaves this empty.', 'Shoqëria e huaj që nuk ka NIPT e lë bosh.'],
    eic: ['16 characters, the last of which checks the others.', '16 karaktere, ku i fundit kontrollon të tjerët.'],
    representativeName: [
      'If that is not you, attach a power of attorney.',
      'Nëse nuk jeni ju, bashkëngjitni një prokurë.',
    ],
    iban: ['The account into which OST pays.', 'Llogaria ku paguan OST.'],
  },
  autosave: ['What you type is saved as a draft.', 'Ajo që shkruani ruhet si draft.'],
  next: ['Save and continue', 'Ruaj dhe vazhdo'],
  onward: ['Continue', 'Vazhdo'],
  leave: ['Leave for now', 'Dil për tani'],
  incomplete: ['There is something to complete before you sign', 'Para nënshkrimit ka diçka për të plotësuar'],
  code: {
    lead: [
      'To sign, you confirm once more that it is you: we e-mail a six-digit code to {email}.',
      'Për të nënshkruar, konfirmoni edhe një herë se jeni ju: ju dërgojmë një kod gjashtëshifror në {email}.',
    ],
    send: ['E-mail me the signing code', 'Më dërgo kodin e nënshkrimit'],
    again: ['Send another code', 'Dërgo një kod tjetër'],
    sent: ['The code is on its way to {email}.', 'Kodi u nis për në {email}.'],
    label: ['Signing code', 'Kodi i nënshkrimit'],
    hint: ['Sent to {email}. It works for 15 minutes.', 'Dërguar në {email}. Vlen 15 minuta.'],
    signsAs: ['Signatory: {name}, for {company}', 'Nënshkruesi: {name}, për {company}'],
  },
  account: {
    waiting: [
      'Your account is ready. It only needs a password.',
      'Llogaria juaj është gati. I duhet vetëm një fjalëkalim.',
    ],
    choose: ['Choose my password', 'Zgjidh fjalëkalimin'],
  },
  again: ['Start a new application', 'Nis një aplikim të ri'],
});
