import { ibr } from '../articles';
import { plain, upTo, type ParameterDefinition } from '../definition';

export const PAYMENT_PARAMETERS = {
  late_interest_points: plain('billing', upTo(100, 'percent', 2), ibr('13(8)'), '5'),
  guarantee_share_percent: plain('billing', upTo(1000, 'percent', 2), ibr('14(2)'), '50'),
  guarantee_months: plain('billing', upTo(24, 'count', 0, 1), ibr('14(2)'), '3'),
  guarantee_minimum_all: plain('billing', upTo(10_000_000_000, 'ALL', 2), ibr('14(2)–(3)'), '3000000'),
  guarantee_review_percent: plain('billing', upTo(100, 'percent', 2), ibr('14(4)'), '20'),
  cover_warning_percent: plain('billing', upTo(100, 'percent', 0, 1), ibr('14(1)'), '80'),
  cover_critical_percent: plain('billing', upTo(100, 'percent', 0, 1), ibr('14(1)'), '90'),
  guarantee_expiry_days: plain('billing', upTo(365, 'days', 0, 1), ibr('14(1)'), '30'),
} satisfies Record<string, ParameterDefinition>;
