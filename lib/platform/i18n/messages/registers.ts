import { defineMessages } from '../define-messages';

const DATES = [
  'from {from}{to, select, open {} other { until {to}}}',
  'nga {from}{to, select, open {} other { deri më {to}}}',
] as const;
const ROW = [
  '{otherRow, select, none {} other { (row {otherRow})}}',
  '{otherRow, select, none {} other { (rreshti {otherRow})}}',
] as const;

export const registers = defineMessages({
  refusal: {
    disagree: [
      'Rows {otherRow} and {row} give different values for the same entry.',
      'Rreshtat {otherRow} dhe {row} japin vlera të ndryshme për të njëjtin regjistrim.',
    ],
    caseOnly: [
      '{code} differs from {existing} only in capital and small letters. Write it the same way, or use another code.',
      '{code} ndryshon nga {existing} vetëm nga shkronjat e mëdha e të vogla. Shkruajeni njësoj ose përdorni një kod tjetër.',
    ],
    codeTaken: ['The code {code} is already in use.', 'Kodi {code} është tashmë në përdorim.'],
    unknownParty: [
      'No party has the code {code}. Add the party first.',
      'Asnjë palë nuk ka kodin {code}. Shtoni më parë palën.',
    ],
    unknownProfile: [
      'No standard profile has the code {code}. Add the profile first.',
      'Asnjë profil standard nuk ka kodin {code}. Shtoni më parë profilin.',
    ],
    nipt: [
      'A NIPT is a letter, eight digits and a letter, as in K12345678A.',
      'NIPT-i ka një shkronjë, tetë shifra dhe një shkronjë, si K12345678A.',
    ],
    eic: [
      'This is not an EIC: it must have 16 characters, the last of which checks the others. Look for a typing error.',
      'Ky nuk është kod EIC: duhet të ketë 16 karaktere, ku i fundit kontrollon të tjerët. Shihni për ndonjë gabim shtypi.',
    ],
    identifierTaken: [`{value} belongs to {party}${ROW[0]}.`, `{value} i përket palës {party}${ROW[1]}.`],
    outsideRegistration: [
      `{party} is registered ${DATES[0]}. Keep within those days.`,
      `{party} është e regjistruar ${DATES[1]}. Qëndroni brenda këtyre ditëve.`,
    ],
    reachesBeyond: [
      `The party {what, select, group {is in the group} other {has the metering point}} {code} ${DATES[0]}. Change {others, plural, =0 {that entry} other {that entry and # more}} first.`,
      `Pala {what, select, group {është në grupin} other {ka pikën e matjes}} {code} ${DATES[1]}. Ndryshoni më parë {others, plural, =0 {këtë regjistrim} one {këtë regjistrim dhe një tjetër} other {këtë regjistrim dhe # të tjera}}.`,
    ],
    twoGroups: [
      `{party} is in the group {group} ${DATES[0]}${ROW[0]}. A party has one membership on any day.`,
      `{party} është në grupin {group} ${DATES[1]}${ROW[1]}. Një palë ka vetëm një anëtarësi në çdo ditë.`,
    ],
    twoLeaders: [
      `{party} leads {group} ${DATES[0]}${ROW[0]}. A group has one leader on any day.`,
      `{party} drejton grupin {group} ${DATES[1]}${ROW[1]}. Një grup ka vetëm një drejtues në çdo ditë.`,
    ],
    twoParties: [
      `{point} belongs to {party} ${DATES[0]}${ROW[0]}. A point has one party on any day.`,
      `{point} i përket palës {party} ${DATES[1]}${ROW[1]}. Një pikë ka vetëm një palë në çdo ditë.`,
    ],
    powerMissing: [
      'A profile needs the power that a factor of 1 stands for.',
      'Profili kërkon fuqinë që i përgjigjet koeficientit 1.',
    ],
    profileMissing: [
      'A power needs its profile. Give both, or neither.',
      'Fuqia kërkon profilin e saj. Jepini të dyja ose asnjërën.',
    ],
    hoursMissing: [
      'The shape of {profile} that starts in this row lacks the hours from {hours}.',
      'Kurbës së profilit {profile} që fillon në këtë rresht i mungojnë orët që nisin në {hours}.',
    ],
  },
});
