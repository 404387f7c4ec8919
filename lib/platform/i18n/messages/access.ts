import { defineMessages } from '../define-messages';

export const access = defineMessages({
  refusal: {
    partyNeeded: ['Choose the party that this user works for.', 'Zgjidhni palën për të cilën punon ky përdorues.'],
    partyNotAllowed: [
      'Only a participant’s roles have a party. Choose none.',
      'Vetëm rolet e pjesëmarrësve kanë një palë. Mos zgjidhni asnjë.',
    ],
    emailTaken: ['A user with this address already exists.', 'Një përdorues me këtë adresë ekziston tashmë.'],
    passwordsDiffer: ['The two passwords differ.', 'Dy fjalëkalimet nuk përputhen.'],
    wrongPassword: ['This is not your current password.', 'Ky nuk është fjalëkalimi juaj aktual.'],
    disabled: [
      'This user is disabled. Enable the user first.',
      'Ky përdorues është çaktivizuar. Aktivizojeni më parë.',
    ],
    lastAdministrator: [
      'This is the last administrator who can sign in. Appoint another first.',
      'Ky është administratori i fundit që mund të hyjë. Caktoni më parë një tjetër.',
    ],
    deadLink: [
      'This link has been used, has expired or was replaced. Ask OST’s administrator for a new one.',
      'Kjo lidhje është përdorur, ka skaduar ose është zëvendësuar. Kërkojini një të re administratorit të OST.',
    ],
    readOnly: ['A regulator’s token can only read.', 'Tokeni i rregullatorit mund vetëm të lexojë.'],
    tooManyTokens: [
      'You have {limit} tokens, which is the limit. Revoke one first.',
      'Keni {limit} tokenë, aq sa është kufiri. Revokoni më parë njërin.',
    ],
  },
});
