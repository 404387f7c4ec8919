import { joinEqual, piecesOf, spanOfDays } from '@/lib/engine/capacity/spans';
import type { Range } from '@/lib/engine/publication/range';
import { PARAMETERS } from '@/lib/engine/rules/catalogue';
import { entryOn } from '@/lib/engine/rules/parameters';
import { dayAt, utcText } from '@/lib/engine/time/market-time';
import { COMPONENTS, type RowOf } from '@/lib/formats/publication/series';
import { loadParameterRecords, type ParameterRecord } from '../rules/load-rules';
import { YEAR_DAYS, type Source } from './source';

type ComponentRow = RowOf<'incentive-components'>;

function rowsOf(entries: ParameterRecord[], { first, last }: Range): ComponentRow[] {
  const edges = entries.map(({ validFrom, validTo }) => spanOfDays(validFrom ?? first, validTo ?? last));
  const pieces = piecesOf(spanOfDays(first, last), edges).flatMap((piece) => {
    const day = dayAt(piece.start);
    const values = COMPONENTS.map((name) => entryOn(entries, name, day));
    if (!values.some(Boolean)) return [];
    const absolute = entryOn(entries, 'incentive_on_absolute_price', day);
    return {
      ...piece,
      ...Object.fromEntries(COMPONENTS.map((name, index) => [name, values[index]?.value ?? null])),
      absolute: absolute?.value ?? 'no',
      basis: [...new Set([...values, absolute].flatMap((entry) => entry?.basis ?? []))].join('; ') || null,
    };
  });
  return joinEqual(pieces).map((row) => ({ ...row, start: utcText(row.start), end: utcText(row.end) }) as ComponentRow);
}

/** INC has OST publish the components. Version 1 is the act's own, and each decision of OST makes the next. */
export const componentSource: Source<ComponentRow> = {
  maxDays: 100 * YEAR_DAYS,
  clips: false,
  usualRange: ({ today }) => ({
    first: PARAMETERS.knx1.enacted[0]![0]!,
    last: `${Math.max(Number(today.slice(0, 4)) + 1, 2021)}-12-31`,
  }),
  async editions({ db }, range) {
    const entries = (await loadParameterRecords(db)).filter(({ name }) => PARAMETERS[name].topic === 'incentive');
    const enacted = entries.filter(({ basis }) => basis === null);
    const decided = entries.filter(({ basis }) => basis !== null);
    return [...enacted.slice(-1), ...decided].map(({ createdAt, validFrom }, index) => ({
      month: null,
      version: String(index + 1),
      // A decision for days to come revises the components. One that reaches back corrects what was published.
      status: index > 0 && (validFrom ?? '') <= dayAt(createdAt.getTime()) ? 'corrected' : 'final',
      publishedAt: createdAt,
      rows: () => rowsOf([...enacted, ...decided.slice(0, index)], range),
    }));
  },
};
