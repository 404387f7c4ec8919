import type { Span } from '@/lib/engine/schedules/check-schedule';
import {
  isFlow,
  keyOf,
  kwOf,
  MAX_SERIES,
  mwOf,
  nameOf,
  type Schedule,
  type SeriesName,
} from '@/lib/engine/schedules/schedule';
import { HOUR_MS, MINUTE_MS, type Day } from '@/lib/engine/time/days';
import { endOfDay, periodCount, startOfDay } from '@/lib/engine/time/market-time';
import { BUSINESS } from '@/lib/formats/entsoe/codes';
import type { ScheduleSeriesRead } from '@/lib/formats/entsoe/read-schedule-document';
import { excerpt } from '@/lib/formats/findings';
import type { ScheduleTable } from '@/lib/formats/schedules/read-schedule-table';
import type { exchange } from '@/lib/platform/i18n/messages/exchange';
import type { Reason } from '../use-case/refusal';
import type { Directory } from './directory';

/** Whose values a file holds: a party's own, or a neighbour's for its border. */
export type Whose = { party: string } | { border: string };

export interface Interpretation {
  schedule: Schedule;
  span?: Span;
  reasons: Reason[];
  /** The sender's own names for what became each series. */
  seriesIds: Map<string, string[]>;
}

type RefusalName = keyof typeof exchange.refusal;

export const refusal = (name: RefusalName, values?: Reason['values']): Reason => ({
  code: `exchange.refusal.${name}`,
  values,
});

const GENERATION: string[] = [BUSINESS.production, BUSINESS.wind, BUSINESS.solar];
const EXTERNAL: string[] = [BUSINESS.externalWithRights, BUSINESS.externalWithoutRights];

/** A name that the register lacks is passed on as it is, so that the checks refuse it with all their other reasons. */
const partyCode = (directory: Directory, name: string): string => directory.party(name)?.code ?? excerpt(name);
const borderCode = (directory: Directory, name: string): string => directory.neighbour(name)?.code ?? excerpt(name);

function nameOfSeries(series: ScheduleSeriesRead, whose: Whose, directory: Directory): SeriesName | RefusalName {
  const { businessType, inArea, outArea } = series;
  const { areaEic } = directory.home;
  const [inParty, outParty] = [series.inParty, series.outParty].map((name) => partyCode(directory, name)) as [
    string,
    string,
  ];
  if (EXTERNAL.includes(businessType)) {
    if ((inArea === areaEic) === (outArea === areaEic) || !inArea || !outArea) return 'flowAreas';
    const [kind, party, far] =
      inArea === areaEic ? (['import', inParty, outArea] as const) : (['export', outParty, inArea] as const);
    const border = borderCode(directory, far);
    if ('party' in whose) return party && party !== whose.party ? 'notOwnSeries' : { kind, counterparty: border };
    return border !== whose.border ? 'otherBorder' : party ? { kind, counterparty: party } : 'noHomeParty';
  }
  if ('border' in whose) return 'notAFlow';
  const isGeneration = GENERATION.includes(businessType);
  if (!isGeneration && businessType !== BUSINESS.consumption && businessType !== BUSINESS.internalTrade)
    return 'businessType';
  if ([inArea, outArea].some((area) => area && area !== areaEic)) return 'homeArea';
  if (businessType !== BUSINESS.internalTrade) {
    // A unit may stand in a party's place, but another registered party's energy is not this one's.
    const named = [series.inParty, series.outParty].flatMap((name) => directory.party(name)?.code ?? []);
    if (named.length > 0 && !named.includes(whose.party)) return 'notOwnSeries';
    return { kind: isGeneration ? 'generation' : 'consumption', counterparty: '' };
  }
  if (!inParty || !outParty) return 'tradeParties';
  if (inParty === whose.party) return { kind: 'purchase', counterparty: outParty };
  return outParty === whose.party ? { kind: 'sale', counterparty: inParty } : 'notOwnSeries';
}

const identityOf = ({ businessType, inArea, outArea, inParty, outParty, detail }: ScheduleSeriesRead): string =>
  JSON.stringify([businessType, inArea, outArea, inParty, outParty, detail]);

/** Series that differ in unit, contract or foreign party add up. Two that differ in nothing may be one sent twice. */
export function interpretDocument(
  all: readonly ScheduleSeriesRead[],
  { day, start, end }: { day: Day; start: number; end: number },
  whose: Whose,
  directory: Directory,
): Interpretation {
  const isHourly =
    start % HOUR_MS === 0 &&
    end % HOUR_MS === 0 &&
    all.every(({ points }) => points.every((point) => point.minutes === 60));
  const minutes = isHourly ? 60 : 15;
  const [midnight, count] = [startOfDay(day), periodCount(day, minutes)];
  const kilowatts = new Map<string, number[]>();
  const covered = new Map<string, Set<number>>();
  const seriesIds = new Map<string, string[]>();
  const ids = new Set<string>();
  const reasons: Reason[] = [];

  for (const series of all) {
    const { id, line: row, businessType } = series;
    const refuse = (name: RefusalName) =>
      reasons.push({
        ...refusal(name, {
          series: excerpt(id),
          type: excerpt(businessType),
          area: directory.home.areaEic,
          within: 'xml',
        }),
        row,
      });
    if (id && ids.has(id)) refuse('repeatedId');
    ids.add(id);
    const name = nameOfSeries(series, whose, directory);
    if (typeof name === 'string') {
      refuse(name);
      continue;
    }
    const [key, identity] = [keyOf(name), identityOf(series)];
    const line = kilowatts.get(key) ?? Array<number>(count).fill(0);
    const taken = covered.get(identity) ?? new Set();
    let overlaps = false;
    for (const point of series.points) {
      const first = (point.start - midnight) / (minutes * MINUTE_MS);
      for (let index = first; index < first + point.minutes / minutes; index++) {
        overlaps ||= taken.has(index);
        taken.add(index);
        line[index]! += kwOf(point.mw) ?? 0;
      }
    }
    if (overlaps) refuse('repeatedSeries');
    kilowatts.set(key, line);
    covered.set(identity, taken);
    seriesIds.set(key, [...(seriesIds.get(key) ?? []), id]);
  }
  if (kilowatts.size > MAX_SERIES)
    reasons.push({ code: 'files.problems.tooManySeries', values: { limit: String(MAX_SERIES) } });
  const series = [...kilowatts].map(([key, line]) => ({ ...nameOf(key), mw: line.map(mwOf) }));
  const isWhole = start === midnight && end === endOfDay(day);
  return { schedule: { minutes, series }, span: isWhole ? undefined : { from: start, to: end }, reasons, seriesIds };
}

export function interpretTable({ schedule }: ScheduleTable, whose: Whose, directory: Directory): Interpretation {
  const series = schedule.series.map(({ kind, counterparty, mw }) => {
    const codeOf = 'party' in whose && isFlow(kind) ? borderCode : partyCode;
    return { kind, counterparty: counterparty && codeOf(directory, counterparty), mw };
  });
  // A template offers columns that the sender had no use for.
  const used = series.filter(({ mw }) => mw.some((value) => value !== '0'));
  return { schedule: { ...schedule, series: used }, reasons: [], seriesIds: new Map() };
}
