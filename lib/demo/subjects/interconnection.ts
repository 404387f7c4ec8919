import { eurText } from '@/lib/engine/interconnection/month';
import { absolute, whOf } from '@/lib/engine/interconnection/quarter';
import { QUARTER_MS, quarterSettler } from '@/lib/engine/interconnection/settle';
import { mwhText } from '@/lib/engine/quantities/energy';
import { HOUR_MS, type Month } from '@/lib/engine/time/days';
import { dayAt, utcText } from '@/lib/engine/time/market-time';
import type { ImportKind } from '@/lib/formats/interconnection/tables';
import { agreeBorder, loadBorders } from '@/lib/market/interconnection/borders';
import { recordCentrePayment } from '@/lib/market/interconnection/centre-payments';
import { importExchangeData } from '@/lib/market/interconnection/import-data';
import { loadExchangeInputs } from '@/lib/market/interconnection/load-inputs';
import { proposeExchanges, publishExchanges } from '@/lib/market/interconnection/publish';
import { saveArea, saveBlock, saveTieLine, setKFactor } from '@/lib/market/interconnection/registers';
import { settleNow } from '@/lib/market/interconnection/runs';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { drift, noise } from '../world/noise';
import { STAFF } from './people';

/** The blocks and areas are real. The K-factors and the lines are made up. */
const BLOCKS = { AK: 'Albania–Kosovo', SMM: 'Serbia–Montenegro–North Macedonia', GR: 'Greece' };
const AREAS = [
  { code: 'AL', name: 'OST', block: 'AK', mwPerHz: '75' },
  { code: 'XK', name: 'KOSTT', block: 'AK', mwPerHz: '50' },
  { code: 'ME', name: 'CGES', block: 'SMM', mwPerHz: '35' },
  { code: 'GR', name: 'IPTO', block: 'GR', mwPerHz: '480' },
];
const LINES = [
  { code: 'AL-ME-1', name: '400 kV Veriu', neighbour: 'ME', share: 0.4 },
  { code: 'AL-XK-1', name: '400 kV Lindja', neighbour: 'XK', share: 0.25 },
  { code: 'AL-GR-1', name: '400 kV Jugu', neighbour: 'GR', share: 0.35 },
];

async function register(stage: Stage, validFrom: string): Promise<void> {
  const staff = await callerOf(stage, STAFF.settlement);
  for (const [code, name] of Object.entries(BLOCKS)) await saveBlock(staff, { code, name });
  for (const area of AREAS) {
    await saveArea(staff, { ...area, operator: area.code });
    await setKFactor(staff, { area: area.code, validFrom, mwPerHz: area.mwPerHz });
  }
  for (const line of LINES) await saveTieLine(staff, { ...line, validFrom });
}

async function settle(stage: Stage, month: Month): Promise<void> {
  const { database, clock } = stage.portal;
  const [clerk, neighbour] = [
    await callerOf(stage, STAFF.settlement),
    await callerOf(stage, { email: 'dispatcher@neighbour.example' }),
  ];
  const { start, count, areas, home } = (await loadExchangeInputs(database, month, []))!;
  const { schedule, virtual } = areas.find(({ code }) => code === home)!;
  const times = Array.from({ length: count }, (_, index) => utcText(start + index * QUARTER_MS));
  function send(caller: typeof clerk, kind: ImportKind, headings: string, rowsAt: (index: number) => string[]) {
    const rows = times.flatMap((time, index) => rowsAt(index).map((row) => `${time},${row}`));
    return importExchangeData(caller, {
      kind,
      name: `${kind}-${month}.csv`,
      decimalMark: '.',
      bytes: Buffer.from([`start,${headings}`, ...rows].join('\n')),
    });
  }
  const flow = (index: number, share: number) =>
    (((schedule[index] ?? 0) / 4 + (virtual[index] ?? 0)) / 1e6 + 4 * drift('unintended', index, 6) - 0.2) * share;
  await send(clerk, 'metering', 'line,export_mwh', (index) =>
    LINES.map(({ code, share }) => `${code},${flow(index, share).toFixed(3)}`),
  );
  await send(neighbour, 'metering', 'line,export_mwh', (index) => [
    `${LINES[0]!.code},${(-flow(index, LINES[0]!.share) + (index % 1000 === 500 ? 0.25 : 0)).toFixed(3)}`,
  ]);
  await send(clerk, 'frequency', 'deviation_mhz', (index) => [
    (22 * drift('frequency', index, 3) + 9 * noise('frequency', index)).toFixed(1),
  ]);
  await send(clerk, 'prices', 'price_eur_mwh', (index) => [
    (104 + 35 * drift('continental price', index, 20)).toFixed(2),
  ]);

  for (const { code: border, digest } of await loadBorders(database, month)) {
    const signature = { border, month, digest, basis: 'home' as const };
    await agreeBorder(clerk, signature);
    if (border === 'ME') await agreeBorder(neighbour, signature);
    else await agreeBorder(clerk, { ...signature, forNeighbour: true, note: 'Pëlqim me shkresë' });
  }
  // Where the reserves' set-points have gaps, the month stays open and says so.
  if (virtual.includes(null)) return;
  await proposeExchanges(clerk, { month });
  await publishExchanges(await callerOf(stage, STAFF.administrator), { month });

  // The centre has a megawatt-hour less in two quarter-hours, and invoices its own figures.
  const settleAt = quarterSettler((await settleNow(database, month))!.inputs);
  let invoiced = 0n;
  await send(clerk, 'statement', 'unintended_mwh,price_eur_mwh,amount_eur', (index) => {
    const { unintended, priceCents, cents } = settleAt(index).lines.get(home)!;
    const less = index === 700 || index === 701 ? 1n : 0n;
    const amount = cents! - less * priceCents!;
    invoiced += amount;
    return [[mwhText(whOf(unintended) - less * 1_000_000n), eurText(priceCents!), eurText(amount)].join()];
  });
  await recordCentrePayment(clerk, {
    ...{ month, invoice: `DEMO-${month}`, paidOn: dayAt((await clock.now()).getTime()) },
    ...{ direction: invoiced < 0n ? 'out' : 'in', amount: eurText(absolute(invoiced)) },
  });
}

export const interconnectionSteps = ({ opening, firstDay, published, ready }: Timeline): Step[] => [
  { at: opening + 1.5 * HOUR_MS, run: (stage) => register(stage, `${Number(firstDay.slice(0, 4)) - 1}-01-01`) },
  { at: momentOn(ready.deliveredOn, '16:00'), run: (stage) => settle(stage, published[1].month) },
];
