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
