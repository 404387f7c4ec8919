import { z } from 'zod';
import { daySpans } from '@/lib/engine/interconnection/month';
import { QUARTER_MS, type Values } from '@/lib/engine/interconnection/settle';
import { mwhText } from '@/lib/engine/quantities/energy';
import { firstDayOf, isValidOn, type Month } from '@/lib/engine/time/days';
import { marketText, startOfDay } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import { writeCsvBytes } from '@/lib/formats/tables/write-csv';
import { sha256 } from '@/lib/platform/access/secrets';
import type { Connection } from '@/lib/platform/database/database';
import { notify } from '../notices/notify';
import { field, optional } from '../use-case/fields';
import { conflict, found, Refusal } from '../use-case/refusal';
import { command, MARKET_DATA, query, type Context } from '../use-case/use-case';
import { loadTieLines } from './registers';
import { daysLacking, loadMonthSeries, SERIES, SIDES, type Side } from './series-store';
import { demandOwn, neighbourIdOf } from './visibility';

/** Both operators' records of each border. A signature holds only while neither record changes. */
export async function loadBorders(connection: Connection, month: Month) {
  const [spans, series] = [daySpans(month), await loadMonthSeries(connection, month, 'line:')];
  const all = (await loadTieLines(connection.db)).filter((line) => spans.some(({ day }) => isValidOn(line, day)));
  const signed = await connection.db.borderAgreement.findMany({ where: { month }, orderBy: { id: 'desc' } });
  return [...groupBy(all, ({ neighbourId }) => neighbourId).values()].map((own) => {
    const { id, code, name } = own[0].neighbour;
    const lines = own.map((line) => {
      // A line that is not in service carries nothing.
      const record = (side: Side): Values => {
        const stored = series(SERIES.line(line.code, side));
        return spans.flatMap(({ day, offset, count }) =>
          Array.from({ length: count }, (_, at) => (isValidOn(line, day) ? (stored[offset + at] ?? null) : 0)),
        );
      };
      return {
        code: line.code,
        name: line.name,
        virtual: line.virtual,
        home: record('home'),
        neighbour: record('neighbour'),
      };
    });
    const digest = sha256(JSON.stringify(lines.map((line) => [line.code, line.virtual, line.home, line.neighbour])));
    const current = signed.filter((each) => each.neighbourId === id && each.digest === digest);
    const signatures = SIDES.flatMap((side) => current.find((each) => each.side === side) ?? []);
    const basis: Side = current[0]?.basis ?? 'home';
    const agreed = signatures.filter((each) => each.basis === basis).length === SIDES.length;
    return { id, code, name, lines, digest, signatures, basis, agreed };
  });
}

export type BorderMonth = Awaited<ReturnType<typeof loadBorders>>[number];

const total = (values: Values) =>
  values.includes(null) ? null : mwhText(values.reduce((sum: bigint, wh) => sum + BigInt(wh!), 0n));

/** A quarter-hour differs where both operators gave a value, and not the same one. */
export function compareBorder({ lines, ...border }: BorderMonth, month: Month) {
  const first = startOfDay(firstDayOf(month));
  const differences = lines.flatMap(({ code, home, neighbour }) =>
    home.flatMap((own, index) => {
      const other = neighbour[index] ?? null;
      if (own === null || other === null || own === other) return [];
      return [
        {
          line: code,
          start: first + index * QUARTER_MS,
          home: mwhText(BigInt(own)),
          neighbour: mwhText(BigInt(other)),
          difference: mwhText(BigInt(own - other)),
        },
      ];
    }),
  );
  const record = (values: Values) => ({ mwh: total(values), lacking: daysLacking(month, values) });
  return {
    ...border,
    differences,
    lines: lines.map((line) => ({ ...line, home: record(line.home), neighbour: record(line.neighbour) })),
  };
}

const borderMonth = { border: field.code, month: field.month };

async function findBorder(context: Context, code: string, month: Month): Promise<BorderMonth> {
  const border = found((await loadBorders(context, month)).find((each) => each.code === code));
  demandOwn(context, border.id);
  return border;
}

export const getBorderAccount = query({
  permission: 'exchanges.read',
  input: z.object(borderMonth),
  run: async (context, { border, month }) => ({
    month,
    ...compareBorder(await findBorder(context, border, month), month),
  }),
});

export const downloadBorderValues = query({
  permission: 'exchanges.read',
  input: z.object(borderMonth),
  async run(context, { border, month }) {
    const first = startOfDay(firstDayOf(month));
    const text = (wh: number | null = null) => (wh === null ? null : mwhText(BigInt(wh)));
    const rows = (await findBorder(context, border, month)).lines.flatMap(({ code, home, neighbour }) =>
      home.map((wh, index) => [marketText(first + index * QUARTER_MS), code, text(wh), text(neighbour[index])]),
    );
    return {
      name: `border-${border}-${month}.csv`,
      format: 'csv',
      bytes: writeCsvBytes([['start', 'line', 'ost_record_mwh', 'neighbour_record_mwh'], ...rows]),
    };
  },
});

export async function tellOtherSide(
  context: Context,
  border: { id: string; code: string },
  month: Month,
  about: 'changed' | 'signed',
) {
  const fromHome = neighbourIdOf(context) === null;
  await notify(context, fromHome ? { operatorId: border.id } : { staff: 'exchanges.write' }, {
    ...{
      topic: 'settlement',
      title: `interconnection.notice.${about}`,
      values: { border: border.code, month: { month } },
    },
    href: `/${fromHome ? 'neighbour' : 'operator'}/exchanges/borders/${border.code}?month=${month}`,
  });
}

/** Each operator signs for the record that settles. Staff may record a neighbour's answer that came by letter, with a note. */
export const agreeBorder = command({
  action: 'agreeBorder',
  permission: 'exchanges.agree',
  input: z.object({
    ...borderMonth,
    basis: z.enum(SIDES),
    digest: field.text(64),
    note: optional(field.text(500)),
    forNeighbour: field.flag,
  }),
  lock: MARKET_DATA,
  async run(context, { border: code, month, basis, digest, note, forNeighbour }) {
    const border = await findBorder(context, code, month);
    if (digest !== border.digest) throw conflict('interconnection.refusal.stale');
    if (border.lines.some((line) => line[basis].includes(null))) throw conflict('interconnection.refusal.incomplete');
    if (forNeighbour && !note) throw new Refusal('invalid', [{ code: 'common.refusal.required', field: 'note' }]);
    const side: Side = forNeighbour || neighbourIdOf(context) ? 'neighbour' : 'home';
    const signedBy = (own: boolean) =>
      border.signatures.some((each) => (each.side === side) === own && each.basis === basis);
    const result = { agreed: signedBy(false) };
    if (signedBy(true)) return { result, audit: null };
    if (border.agreed) throw conflict('interconnection.refusal.agreed');
    const signature = { side, basis, digest, note };
    await context.db.borderAgreement.create({
      data: { neighbourId: border.id, month, ...signature, signedAt: context.now, signedByName: context.actorName },
    });
    await tellOtherSide(context, border, month, 'signed');
    return { result, audit: { subject: `${code} ${month}`, details: { ...signature, forNeighbour } } };
  },
});
