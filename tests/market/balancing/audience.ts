const SET_POINT_COMMANDS = ['declareIdle', 'importSetPoints', 'signSetPoints'];

export default {
  signedIn: [
    'downloadReserveStatement',
    'downloadSetPoints',
    'getAutomaticDay',
    'getReserveStatement',
    'getSetPointDay',
    'getSetPointMonth',
    'listReserveDuties',
    'listReserveStatements',
    'listSetPointRecords',
  ],
  neighbour: SET_POINT_COMMANDS,
  dispatcher: SET_POINT_COMMANDS,
};
