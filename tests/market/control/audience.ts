const OWN_PART = ['answerIncidentRequest', 'importFrce', 'openIncident', 'recordIncidentStep'];

export default {
  neighbour: [
    ...OWN_PART,
    'downloadControlReport',
    'downloadFrce',
    'getControlQuality',
    'getIncident',
    'listControlDuties',
    'listIncidents',
  ],
  dispatcher: [...OWN_PART, 'announceViolations', 'issueControlReport', 'setFrceTargets', 'warnOfIncident'],
};
