import { defineMessages } from '../../define-messages';

export const control = defineMessages({
  nav: {
    quality: ['Control quality', 'Cilësia e kontrollit'],
    incidents: ['Incidents', 'Incidentet'],
  },
});

export const controlActions = defineMessages({});

export const controlParameters = defineMessages({});
