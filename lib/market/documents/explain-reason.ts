import { MINUTE_MS } from '@/lib/engine/time/days';
import { REASON, type ReasonCode } from '@/lib/formats/entsoe/codes';
import type { Span } from '@/lib/formats/entsoe/parts';
import type { Language, MessageKey } from '@/lib/platform/i18n/translator';
import { describeReason, type Reason } from '../use-case/refusal';

const CODES: Partial<Record<keyof typeof REASON, MessageKey[]>> = {
  gateClosed: [
    'schedules.refusal.notOpen',
    'schedules.refusal.between',
    'schedules.refusal.closed',
    'schedules.refusal.locked',
  ],
  unbalanced: ['schedules.refusal.unbalanced'],
  capacityExceeded: ['schedules.refusal.rights'],
  versionConflict: [
    'schedules.refusal.lowerRevision',
    'schedules.refusal.sameRevision',
    'exchange.refusal.identification',
    'exchange.refusal.revision',
  ],
  senderInvalid: [
    'exchange.refusal.sender',
    'exchange.refusal.neighbour',
    'exchange.refusal.subject',
    'exchange.refusal.otherParty',
    'schedules.refusal.leaderNominates',
  ],
  receiverIncorrect: ['exchange.refusal.receiver'],
  noContract: [
    'company.refusal.notYetRegistered',
    'company.refusal.left',
    'company.refusal.suspended',
    'exchange.refusal.noBorder',
  ],
  domainInvalid: ['exchange.refusal.domain'],
  processInvalid: ['exchange.refusal.process'],
  intervalIncorrect: [
    'exchange.refusal.interval',
    'exchange.refusal.otherDay',
    'files.problems.badInterval',
    'files.problems.outsideDocument',
    'files.problems.severalDays',
    'files.problems.yearOutOfRange',
  ],
  partyInvalid: [
    'schedules.refusal.unknownCounterparty',
    'schedules.refusal.self',
    'exchange.refusal.notOwnSeries',
    'exchange.refusal.tradeParties',
    'exchange.refusal.noHomeParty',
  ],
  areaInvalid: [
    'schedules.refusal.unknownBorder',
    'exchange.refusal.flowAreas',
    'exchange.refusal.homeArea',
    'exchange.refusal.otherBorder',
  ],
  businessTypeInvalid: ['exchange.refusal.businessType', 'exchange.refusal.notAFlow', 'schedules.refusal.onlyFlows'],
  seriesConflict: [
    'exchange.refusal.repeatedId',
    'exchange.refusal.repeatedSeries',
    'schedules.refusal.repeatedSeries',
    'files.problems.repeatedSeries',
  ],
  positionInconsistent: [
    'files.problems.missingPositions',
    'files.problems.missingPeriods',
    'files.problems.badPosition',
    'files.problems.conflictingPosition',
    'files.problems.conflictingPeriod',
  ],
  resolutionInconsistent: ['files.problems.otherLength'],
  signedQuantity: ['files.problems.signedQuantity'],
  quantityInconsistent: [
    'schedules.refusal.value',
    'files.problems.notANumber',
    'files.problems.finerThanKw',
    'files.problems.numberTooLarge',
    'files.problems.wrongUnit',
  ],
  attributeMissing: ['files.problems.missingElement'],
};

const STANDARD = new Map(
  Object.entries(CODES).flatMap(([name, keys]) =>
    keys.map((key) => [key, REASON[name as keyof typeof REASON]] as const),
  ),
);

/** ENTSO-E's code for one of our reasons. */
export const standardCodeOf = ({ code }: Reason): ReasonCode =>
  STANDARD.get(code) ?? (code.startsWith('files.') ? REASON.unprocessable : REASON.againstRules);

/** Its periods, with neighbours joined. Their length is its value `minutes`. */
export function spansOf({ periods = [], values }: Reason): Span[] {
  const length = Number(values?.minutes ?? 60) * MINUTE_MS;
  const spans: Span[] = [];
  for (const start of periods) {
    const last = spans.at(-1);
    if (last?.end === start) last.end += length;
    else spans.push({ start, end: start + length });
  }
  return spans;
}

/** A reason in words, with its place in the file and its periods. */
export function explainReason(reason: Reason, language: Language): string {
  const { t, format } = language;
  const { row, field: column, values } = reason;
  const cause = describeReason(reason, language);
  const periods = spansOf(reason).map(({ start, end }) => {
    const [first, last] = [format.period(start, 15), format.period(end - 15 * MINUTE_MS, 15)];
    return `${first.slice(0, 5)}${first.slice(11)}–${last.slice(6)}`;
  });
  if (periods.length > 0) return t('exchange.answer.inPeriods', { cause, periods: periods.join(', ') });
  const inXml = values?.within === 'xml';
  if (!column || !reason.code.startsWith('files.'))
    return row === undefined ? cause : t(inXml ? 'files.at.line' : 'files.at.row', { row: String(row), cause });
  if (row === undefined) return t('files.at.column', { column, cause });
  return t(inXml ? 'files.at.element' : 'files.at.cell', { row: String(row), column, cause });
}
