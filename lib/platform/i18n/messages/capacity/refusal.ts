import { defineMessages } from '../../define-messages';

export const refusal = defineMessages({
  whole: ['Give a whole number, with no separator.', 'Jepni një numër të plotë, pa ndarës.'],
  hour: ['Give a whole hour, from 00:00 to 24:00.', 'Jepni një orë të plotë, nga 00:00 deri në 24:00.'],
  skippedHour: ['The clocks skip this hour on that day.', 'Kjo orë kapërcehet atë ditë nga ndërrimi i orës.'],
  noHours: ['The period ends before it begins.', 'Periudha mbaron para se të fillojë.'],
  spanTooLong: ['The limit is {limit} days.', 'Kufiri është {limit} ditë.'],
  unknownBorder: ['There is no border with {border}.', 'Nuk ka kufi me {border}.'],
  borderClosed: ['The border with {border} is not open on {day}.', 'Kufiri me {border} nuk është i hapur më {day}.'],
  eic: [
    'This is not an EIC: 16 characters, the last a check character.',
    'Ky nuk është EIC: 16 karaktere, i fundit është karakter kontrolli.',
  ],
  areaCode: ['Use 2 to 8 letters, as in ME.', 'Përdorni 2 deri në 8 shkronja, si ME.'],
  taken: ['Another operator has this.', 'Këtë e ka një operator tjetër.'],
  noHorizon: ['Choose at least one horizon.', 'Zgjidhni të paktën një afat.'],
  homeExists: ['The home operator is already entered.', 'Operatori vendas është regjistruar tashmë.'],
  noHome: ['Enter the home operator first.', 'Regjistroni më parë operatorin vendas.'],
  rightsOutside: ['{reference} has capacity beyond this day.', '{reference} ka kapacitet përtej kësaj dite.'],
  termsTooEarly: [
    'New terms can start on {day} at the earliest.',
    'Kushtet e reja mund të fillojnë jo më herët se {day}.',
  ],
  ttcOrNtc: ['Give a TTC or an NTC.', 'Jepni një TTC ose një NTC.'],
  trmWithoutTtc: ['A TRM goes only with a TTC.', 'TRM jepet vetëm bashkë me një TTC.'],
  trmChanges: [
    'The border’s TRM changes from {first} to {last} MW in this period. Give the TRM, or split the period.',
    'TRM e kufirit ndryshon nga {first} në {last} MW në këtë periudhë. Jepni TRM-në ose ndajeni periudhën.',
  ],
  ntcDiffers: [
    'A TTC of {ttc} MW less a TRM of {trm} MW gives {ntc} MW. Correct this, or leave it empty.',
    'TTC {ttc} MW minus TRM {trm} MW jep {ntc} MW. Korrigjojeni ose lëreni bosh.',
  ],
  repeatedHour: [
    'That day has this hour twice. Write 02:00 CEST for the first, or 02:00 CET for the second.',
    'Ajo ditë e ka dy herë këtë orë. Shkruani 02:00 CEST për të parën ose 02:00 CET për të dytën.',
  ],
  unknownDirection: ['No border leads from {from} to {to}.', 'Asnjë kufi nuk të çon nga {from} në {to}.'],
  rowsOverlap: [
    'Row {other} gives another value for some of the same hours.',
    'Rreshti {other} jep një vlerë tjetër për disa nga të njëjtat orë.',
  ],
  noRows: ['The table has no row with any capacity.', 'Tabela nuk ka asnjë rresht me kapacitet.'],
  pastDay: ['This day is over.', 'Kjo ditë ka kaluar.'],
  maintenanceOver: [
    'This maintenance is over or already called off.',
    'Kjo mirëmbajtje ka mbaruar ose është anuluar tashmë.',
  ],
  whyDiffers: ['Say why the figure differs.', 'Shpjegoni pse vlera ndryshon.'],
  answeredByNeighbour: [
    'The neighbour has answered this figure itself, and only it can change its answer.',
    'Fqinji i është përgjigjur vetë kësaj vlere dhe vetëm ai mund ta ndryshojë përgjigjen.',
  ],
});
