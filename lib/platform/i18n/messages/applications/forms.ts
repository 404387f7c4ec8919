import { defineMessages } from '../../define-messages';

export const form = defineMessages({
  annex: ['Annex {annex}', 'Aneksi {annex}'],
  status: {
    draft: ['Draft, not signed', 'Draft, i panënshkruar'],
    signing: ['Waiting for signatures', 'Në pritje të nënshkrimeve'],
    submitted: ['Waiting for OST', 'Në pritje të OST'],
    registered: ['Registered', 'I regjistruar'],
    returned: ['Returned for changes', 'Kthyer për ndryshime'],
    refused: ['Refused', 'I refuzuar'],
    withdrawn: ['Withdrawn', 'I tërhequr'],
  },
  signatures: ['Signatures', 'Nënshkrimet'],
  signed: ['Signed', 'Nënshkruar'],
  notSigned: ['Not signed', 'Pa nënshkruar'],
  onBehalf: ['For {name}', 'Në emër të {name}'],
  nameAndPosition: ['Name and position', 'Emri dhe pozicioni'],
  dateAndPlace: ['Date and place', 'Data dhe vendi'],
  signature: ['Signature', 'Nënshkrimi'],
  proof: {
    password: [
      'Signed in the portal as {email}, with the password.',
      'Nënshkruar në portal si {email}, me fjalëkalim.',
    ],
    twoFactors: [
      'Signed in the portal as {email}, with the password and a second factor.',
      'Nënshkruar në portal si {email}, me fjalëkalim dhe faktor të dytë.',
    ],
    mailedCode: [
      'Signed in the portal with a code sent to {email}.',
      'Nënshkruar në portal me një kod të dërguar në {email}.',
    ],
  },
  lastSigned: ['The last of the parties signed on {time}.', 'Pala e fundit nënshkroi më {time}.'],
  operatorSigned: ['OST signed on {day}.', 'OST nënshkroi më {day}.'],
  effective: ['Takes effect on {day}', 'Hyn në fuqi më {day}'],
  hashNote: [
    'Each signature names the hash below. The portal gives the signed text, to check it. Times are Tirana’s.',
    'Çdo nënshkrim lidhet me hash-in më poshtë. Për ta kontrolluar, portali jep tekstin e nënshkruar. Orët janë të Tiranës.',
  ],
});

export const sign = defineMessages({
  position: ['Your position', 'Pozicioni juaj'],
  place: ['Place of signing', 'Vendi i nënshkrimit'],
  submit: ['Sign', 'Nënshkruaj'],
  record: [
    'The portal records your name, the time and the document’s hash. A signature cannot be taken back.',
    'Portali regjistron emrin tuaj, kohën dhe hash-in e dokumentit. Nënshkrimi nuk mund të zhbëhet.',
  ],
});

export const files = defineMessages({
  title: ['Attachments', 'Dokumentet bashkëngjitur'],
  ofApplication: ['Sent with the application', 'Dërguar me aplikimin'],
  copies: ['Signed copies', 'Kopjet e nënshkruara'],
  copiesLead: [
    'A scan of the form signed by hand, or its PDF signed electronically.',
    'Skanimi i formularit të nënshkruar me dorë, ose PDF-ja e tij e nënshkruar elektronikisht.',
  ],
  none: ['Nothing is attached.', 'Nuk ka asgjë bashkëngjitur.'],
  file: ['File', 'Skedari'],
  kind: ['Kind of document', 'Lloji i dokumentit'],
  kinds: {
    licence: ['Licence', 'Licenca'],
    extract: ['Business register extract', 'Ekstrakti i regjistrit tregtar'],
    authority: ['Power of attorney', 'Prokura'],
    signed: ['Signed copy', 'Kopje e nënshkruar'],
    other: ['Other document', 'Dokument tjetër'],
  },
  hint: [
    'PDF, PNG or JPEG. Up to {files} files of {limit} MB each.',
    'PDF, PNG ose JPEG. Deri në {files} skedarë me nga {limit} MB.',
  ],
  attach: ['Attach', 'Bashkëngjit'],
  attached: ['The file is attached.', 'Skedari u bashkëngjit.'],
  noFile: ['Choose a file.', 'Zgjidhni një skedar.'],
  lost: [
    'The file did not arrive. Check the connection and try again.',
    'Skedari nuk mbërriti. Kontrolloni lidhjen dhe provoni sërish.',
  ],
  empty: ['{name} is empty.', '{name} është bosh.'],
  wrongType: [
    '{name} is not a PDF, PNG or JPEG file, whatever its name says. Save or scan it as one of these.',
    '{name} nuk është skedar PDF, PNG ose JPEG, pavarësisht emrit. Ruajeni ose skanojeni në një nga këto formate.',
  ],
  cutOff: [
    '{name} is cut off before its end. Save or scan it again.',
    '{name} është i cunguar para fundit. Ruajeni ose skanojeni sërish.',
  ],
  tooLarge: [
    'The file is larger than {limit} MB. Scan it at a lower resolution, or split it.',
    'Skedari është më i madh se {limit} MB. Skanojeni me rezolucion më të ulët ose ndajeni.',
  ],
  tooMany: ['At most {limit} files can be attached.', 'Mund të bashkëngjiten të shumtën {limit} skedarë.'],
  tooManyEver: [
    '{limit} files have been sent, counting those removed, and no more can be.',
    'Janë dërguar {limit} skedarë, përfshirë të hequrit, dhe nuk mund të dërgohen të tjerë.',
  ],
});
