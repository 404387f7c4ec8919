export default {
  participant: [
    'getScheduleConfirmation',
    'getScheduleDay',
    'getScheduleVersion',
    'listScheduleDays',
    'listScheduleVersions',
  ],
  trader: ['submitSchedule'],
  neighbour: ['getOwnBorderDay', 'submitBorderValues'],
  dispatcher: ['enterBorderValues', 'enterSchedule', 'extendGate'],
};
