import { defineMessages } from '../../define-messages';

export const payments = defineMessages({
  nav: {
    payments: ['Payments', 'Pagesat'],
    guarantees: ['Guarantees', 'Garancitë'],
  },
});

export const paymentActions = defineMessages({});

export const paymentParameters = defineMessages({
  late_interest_points: ['Late interest: points above the REPO rate', 'Kamatëvonesa: pikë mbi normën REPO'],
  guarantee_share_percent: ['Guarantee: share of the mean amount owed', 'Garancia: pjesa e detyrimit mesatar'],
  guarantee_months: ['Guarantee: months in the mean', 'Garancia: muajt që hyjnë në mesatare'],
  guarantee_minimum_all: ['Guarantee: minimum', 'Garancia: vlera minimale'],
  guarantee_review_percent: ['Guarantee: change that allows an update', 'Garancia: ndryshimi që lejon përditësimin'],
  cover_warning_percent: ['Cover used: first alert', 'Mbulimi i përdorur: paralajmërimi i parë'],
  cover_critical_percent: ['Cover used: second alert', 'Mbulimi i përdorur: paralajmërimi i dytë'],
  guarantee_expiry_days: ['Alert before a guarantee expires', 'Paralajmërimi para skadimit të garancisë'],
});
