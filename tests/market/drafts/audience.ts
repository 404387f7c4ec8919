export default {
  participant: ['getScheduleTemplate', 'listOwnNominees', 'listSchedulePreparations', 'listScheduleTemplates'],
  trader: [
    'getScheduleDraft',
    'removeScheduleTemplate',
    'saveScheduleDraft',
    'saveScheduleTemplate',
    'setStandingSchedule',
    'stopStandingSchedule',
  ],
};
