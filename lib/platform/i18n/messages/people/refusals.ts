import { defineMessages } from '../../define-messages';

export const refusal = defineMessages({
  mustEnrol: [
    'OST’s staff must set up two-step sign-in first. Sign in with a browser to do so.',
    'Stafi i OST duhet të aktivizojë më parë hyrjen me dy hapa. Hyni me shfletues për ta bërë.',
  ],
  signInLapsed: [
    'This sign-in has lapsed. Start again with your password.',
    'Kjo hyrje ka skaduar. Filloni sërish me fjalëkalimin.',
  ],
  wrongNewCode: [
    'This is not the code for the key above. Check that the phone’s clock is right.',
    'Ky nuk është kodi i çelësit më sipër. Kontrolloni që ora e telefonit të jetë e saktë.',
  ],
  noSecondFactor: ['Set up an authenticator app first.', 'Lidhni më parë një aplikacion autentikimi.'],
  secondFactorStays: [
    'OST’s staff cannot turn two-step sign-in off. You can move it to another phone.',
    'Stafi i OST nuk mund ta çaktivizojë hyrjen me dy hapa. Mund ta kaloni në një telefon tjetër.',
  ],
  ownSecondFactor: [
    'Change your own two-step sign-in on your account page.',
    'Hyrjen tuaj me dy hapa ndryshojeni në faqen e llogarisë.',
  ],
  tooManyRequests: [
    'Too many requests. Try again in {minutes, plural, one {# minute} other {# minutes}}.',
    'Shumë kërkesa. Provoni sërish pas {minutes, plural, one {# minute} other {# minutash}}.',
  ],
  alreadyAccepted: [
    'This user has a password already. A lost one is replaced from the sign-in page.',
    'Ky përdorues e ka tashmë një fjalëkalim. Ai që harrohet zëvendësohet nga faqja e hyrjes.',
  ],
  disabledByOst: [
    'OST disabled this user, and only OST can undo that.',
    'Këtë përdorues e ka çaktivizuar OST dhe vetëm OST mund ta aktivizojë.',
  ],
  noScope: ['Choose at least one.', 'Zgjidhni të paktën një.'],
  scopeBeyondRole: ['A token cannot do more than your role.', 'Një token nuk mund të bëjë më shumë se roli juaj.'],
  noSuchDelegate: ['Choose another party that is in the market.', 'Zgjidhni një palë tjetër që është në treg.'],
  startsInPast: ['A delegation starts today at the earliest.', 'Një delegim nuk mund të fillojë para ditës së sotme.'],
  alreadyDelegated: [
    'This party already has that delegation from {from} to {to}. Choose other days, or end that one first.',
    'Kjo palë e ka tashmë atë delegim nga {from} deri më {to}. Zgjidhni ditë të tjera ose përfundojeni atë më parë.',
  ],
});
