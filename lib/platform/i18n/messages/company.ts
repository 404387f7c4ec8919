import { defineMessages } from '../define-messages';

export const company = defineMessages({
  refusal: {
    notYetRegistered: [
      'The registration of {party} takes effect on {day}.',
      'Regjistrimi i {party} hyn në fuqi më {day}.',
    ],
    left: ['The registration of {party} ends on {day}.', 'Regjistrimi i {party} mbaron më {day}.'],
    suspended: ['{party} is suspended from the market.', '{party} është pezulluar nga tregu.'],
  },
});

export const companyActions = defineMessages({});
