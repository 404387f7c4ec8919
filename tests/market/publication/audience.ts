export default {
  anyone: [
    'getAnnouncement',
    'getMarketToday',
    'getPublicCalendar',
    'getPublicRegister',
    'getSeries',
    'listAnnouncements',
    'listFrontAnnouncements',
  ],
};
