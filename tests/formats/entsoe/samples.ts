import { addDays } from '@/lib/engine/time/days';
import { periodStarts, startOfDay, utcText } from '@/lib/engine/time/market-time';

export const [OST, AL, ME] = ['10XAL-KESH-----J', '10YAL-KESH-----5', '10YCS-CG-TSO---S'];
export const bytesOf = (text) => new TextEncoder().encode(text);
export const textOf = (bytes) => new TextDecoder().decode(bytes);
export const minute = (instant) => `${utcText(instant).slice(0, 16)}Z`;
export const spanOf = (day) => ({ start: startOfDay(day), end: startOfDay(addDays(day, 1)) });

export const hoursOf = (day, values) =>
  periodStarts(day, 60).map((start) => ({ start, end: start + 3_600_000, ...values }));

const tag = (name, value) => (value === undefined ? '' : `<${name}>${value}</${name}>`);
const interval = (name, { start, end }) => tag(name, tag('start', minute(start)) + tag('end', minute(end)));

/** `points` maps positions to quantities. */
export const period = (span, resolution, points) =>
  `<Period>${interval('timeInterval', span)}${tag('resolution', resolution)}\n${Object.entries(points)
    .map(([position, quantity]) => tag('Point', tag('position', position) + tag('quantity', quantity)))
    .join('\n')}</Period>`;

export const timeSeries = (
  periods,
  { id = 'S1', type = 'A02', curve = 'A03', unit = 'MAW', ...ends } = {} as Record<string, string>,
) =>
  `<TimeSeries>${[
    tag('mRID', id),
    tag('businessType', type),
    tag('in_Domain.mRID', ends.inArea ?? AL),
    tag('out_Domain.mRID', ends.outArea ?? AL),
    tag('in_MarketParticipant.mRID', ends.inParty),
    tag('out_MarketParticipant.mRID', ends.outParty),
    tag('marketAgreement.mRID', ends.contract),
    tag('measurement_Unit.name', unit),
    tag('curveType', curve),
  ].join('')}\n${periods}</TimeSeries>`;

/** Written by hand, so that the reader is not tested against the portal's own writer alone. */
export const scheduleXml = (
  span,
  series,
  { id = 'DOC', revision = 1, sender = 'A', ...rest } = {} as Record<string, string | number>,
) =>
  `<Schedule_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-2:scheduledocument:5:2">
${[
  tag('mRID', id),
  tag('revisionNumber', revision),
  tag('type', rest.type ?? 'A01'),
  tag('process.processType', rest.process ?? 'A01'),
  tag('sender_MarketParticipant.mRID', sender),
  tag('receiver_MarketParticipant.mRID', rest.receiver ?? OST),
  tag('createdDateTime', rest.created ?? '2026-01-01T09:00:00Z'),
  interval('schedule_Time_Period.timeInterval', span),
  tag('domain.mRID', rest.domain ?? AL),
  tag('subject_MarketParticipant.mRID', rest.subject),
].join('')}
${series.join('\n')}</Schedule_MarketDocument>`;
