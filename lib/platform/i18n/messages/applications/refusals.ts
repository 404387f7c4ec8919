import { defineMessages } from '../../define-messages';

export const refusal = defineMessages({
  country: ['Choose a country from the list.', 'Zgjidhni një shtet nga lista.'],
  iban: [
    'This is not an IBAN: its length or its check digits are wrong. Look for a typing error.',
    'Ky nuk është IBAN: gjatësia ose shifrat e kontrollit janë të gabuara. Shihni për ndonjë gabim shtypi.',
  ],
  bic: [
    'A BIC has 8 or 11 letters and digits, as in ABCDALTR.',
    'Kodi BIC ka 8 ose 11 shkronja dhe shifra, si ABCDALTR.',
  ],
  phone: [
    'Give a telephone number of 6 to 15 digits, as in +355 4 000 0000.',
    'Jepni një numër telefoni me 6 deri në 15 shifra, si +355 4 000 0000.',
  ],
  nipt: [
    'A company registered in Albania needs its NIPT.',
    'Shoqëria e regjistruar në Shqipëri duhet të japë NIPT-in.',
  ],
  registrationNumber: [
    'Give the company’s number in the business register of its country.',
    'Jepni numrin e shoqërisë në regjistrin tregtar të shtetit të saj.',
  ],
  licenceExpired: ['The licence must still be valid on {day}.', 'Licenca duhet të jetë ende e vlefshme më {day}.'],
  duplicate: [
    'This number is already in use. Check it; if it is your company’s, contact OST.',
    'Ky numër është tashmë në përdorim. Kontrollojeni; nëse është i shoqërisë suaj, kontaktoni OST.',
  ],
  fieldTaken: ['{field}: this number is already in use.', '{field}: ky numër është tashmë në përdorim.'],
  fieldWrong: ['{field}: missing or not valid.', '{field}: mungon ose nuk është e vlefshme.'],
  notEditable: [
    'This application has been sent or closed, and cannot be changed now.',
    'Ky aplikim është dërguar ose mbyllur, dhe tani nuk mund të ndryshohet.',
  ],
  changedSince: [
    'The application has changed since you opened this page. Reload it and read it again.',
    'Aplikimi ka ndryshuar që kur hapët këtë faqe. Ringarkojeni dhe lexojeni sërish.',
  ],
  oneAtATime: [
    'An application is already under way. Finish or withdraw it first.',
    'Një aplikim është tashmë në vazhdim. Më parë përfundojeni ose tërhiqeni.',
  ],
  registeredAlready: ['Your Annex {annex} is already registered.', 'Aneksi juaj {annex} është tashmë i regjistruar.'],
  wrongCode: [
    'This code is wrong or has expired, or the application has changed since it was sent. Ask for a new one.',
    'Kodi është i gabuar ose ka skaduar, ose aplikimi ka ndryshuar pasi u dërgua. Kërkoni një të ri.',
  ],
  visitOver: [
    'Your visit has ended. Your draft is kept: ask for a new link on the registration page.',
    'Seanca juaj ka mbaruar. Drafti është ruajtur: kërkoni një lidhje të re në faqen e regjistrimit.',
  ],
  tooOften: [
    'This has been asked for too often. Try again in {minutes, plural, one {# minute} other {# minutes}}.',
    'Kjo është kërkuar shumë shpesh. Provoni sërish pas {minutes, plural, one {# minute} other {# minutash}}.',
  ],
  signedAlready: ['Your company has signed this form already.', 'Shoqëria juaj e ka nënshkruar tashmë këtë formular.'],
  closed: [
    'This form has been decided or withdrawn. Reload the page to see where it stands.',
    'Për këtë formular është vendosur ose ai është tërhequr. Ringarkoni faqen për të parë gjendjen.',
  ],
  unsigned: [
    'OST signs last, and a party has yet to sign.',
    'OST nënshkruan e fundit, dhe një palë nuk ka nënshkruar ende.',
  ],
});
