import { defineMessages } from '../../define-messages';

export const guarantees = defineMessages({
  calc: {
    notAMonth: ['“{value}” is not a month. Write it as 2026-10.', '“{value}” nuk është muaj. Shkruajeni si 2026-10.'],
    monthTwice: [
      '{month} is given twice with different amounts, here and in row {other}.',
      '{month} është dhënë dy herë me shuma të ndryshme, këtu dhe në rreshtin {other}.',
    ],
  },
  level: {
    title: ['Required guarantee', 'Garancia e kërkuar'],
    owed: ['Net owed for {month}', 'Detyrimi neto për {month}'],
    mean: ['Monthly mean', 'Mesatarja mujore'],
    share: ['{percent}% of the mean', '{percent}% e mesatares'],
    minimum: ['Minimum', 'Vlera minimale'],
    calculated: ['Calculated level', 'Niveli i llogaritur'],
    inForce: ['Level in force', 'Niveli në fuqi'],
    update: [
      'The calculated level differs from the one in force by more than {percent}%, so OST may update it.',
      'Niveli i llogaritur ndryshon nga ai në fuqi me më shumë se {percent}%, prandaj OST mund ta përditësojë.',
    ],
    keep: [
      'The calculated level is within {percent}% of the one in force, which therefore stays.',
      'Niveli i llogaritur ndryshon jo më shumë se {percent}% nga ai në fuqi, i cili mbetet i pandryshuar.',
    ],
  },
});
