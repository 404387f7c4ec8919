import { defineMessages } from '../define-messages';

export const rules = defineMessages({
  refusal: {
    number: [
      'Give {places, plural, =0 {a whole number} other {a number with at most # decimals,}} from {min} to {max}.',
      'Jepni {places, plural, =0 {një numër të plotë} other {një numër me të shumtën # shifra dhjetore,}} nga {min} deri në {max}.',
    ],
    firstOfMonth: [
      'This parameter holds for whole months. Give the first day of a month.',
      'Ky parametër vlen për muaj të plotë. Jepni ditën e parë të një muaji.',
    ],
    lastOfMonth: [
      'This parameter holds for whole months. Give the last day of a month.',
      'Ky parametër vlen për muaj të plotë. Jepni ditën e fundit të një muaji.',
    ],
  },
});
