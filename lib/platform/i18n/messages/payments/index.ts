import { defineMessages } from '../../define-messages';
import { interest } from './interest';
import { paymentNotices } from './notices';
import { paymentPages } from './pages';

export const payments = defineMessages({
  nav: {
    payments: ['Payments', 'Pagesat'],
    guarantees: ['Guarantees', 'Garancitë'],
  },
  ...paymentPages,
  ...paymentNotices,
  interest,
});

export const paymentActions = defineMessages({
  recordPayment: ['Recorded a payment', 'Regjistroi një pagesë'],
  importBankStatement: ['Imported a bank statement', 'Importoi një nxjerrje bankare'],
  matchPayment: ['Matched a payment', 'Caktoi një pagesë'],
  unmatchPayment: ['Undid the match of a payment', 'Hoqi caktimin e një pagese'],
  reversePayment: ['Reversed a payment', 'Stornoi një pagesë'],
  enterRepoRate: ['Entered a REPO rate', 'Regjistroi një normë REPO'],
  proposeInterest: ['Proposed to charge late interest', 'Propozoi faturimin e kamatëvonesës'],
  chargeInterest: ['Charged late interest', 'Faturoi kamatëvonesë'],
  claimInterest: ['Claimed late interest', 'Kërkoi kamatëvonesë'],
  waiveInterest: ['Waived late interest', 'Fali kamatëvonesën'],
  remindOfPayments: ['Sent reminders of payments', 'Dërgoi kujtesa për pagesat'],
  recordGuarantee: ['Recorded a guarantee', 'Regjistroi një garanci'],
  submitGuarantee: ['Submitted a guarantee', 'Dorëzoi një garanci'],
  decideGuarantee: ['Decided on a guarantee', 'Vendosi për një garanci'],
  updateGuaranteeLevel: ['Updated a required guarantee', 'Përditësoi garancinë e kërkuar'],
  requestTopUp: ['Asked for a guarantee to be topped up', 'Kërkoi plotësimin e garancisë'],
  withdrawTopUp: ['Withdrew a request for a top-up', 'Tërhoqi kërkesën për plotësimin e garancisë'],
  watchCover: ['Compared exposure with cover', 'Krahasoi ekspozimin me mbulimin'],
});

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
