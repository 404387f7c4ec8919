import { z } from 'zod';
import { daySpans, energyText, eurText, volumeTexts, type ExchangeInputs } from '@/lib/engine/interconnection/month';
import { absolute, PLACES, pricedEnergy, shownPrice } from '@/lib/engine/interconnection/quarter';
import {
  blockAccount,
  quarterSettler,
  schedulesAround,
  type SettledQuarter,
} from '@/lib/engine/interconnection/settle';
import { scaledText } from '@/lib/engine/quantities/decimal';
import { monthOf, type Month } from '@/lib/engine/time/days';
import { marketText } from '@/lib/engine/time/market-time';
import { exchangeStatementPdf } from '@/lib/formats/interconnection/statement-pdf';
import { writeCsvBytes } from '@/lib/formats/tables/write-csv';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { isDemo } from '../installation/installation';
import { field, optional } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';
import { loadEdition, revisionField } from './read-month';
import { neighbourIdOf } from './visibility';

const accountInput = { revision: revisionField, account: optional(field.text(64)) };
const text = (value: number | null | undefined, places: number) =>
  value === null || value === undefined ? null : scaledText(BigInt(value), places);
const eur = (cents: bigint | null | undefined) => (cents === null || cents === undefined ? null : eurText(cents));

async function loadAccount(context: Context, month: Month, revision: string | null, key: string | null) {
  const { view, inputs } = found(await loadEdition(context, month, revision));
  return { view, account: found(view.accounts.find((each) => !key || each.key === key)), inputs: await inputs() };
}

function rowOf(
  inputs: ExchangeInputs,
  { start, lines, reference, component, official }: SettledQuarter,
  index: number,
  key: string,
) {
  const line = lines.get(key);
  return {
    ...{
      start,
      index,
      official,
      deviation: text(inputs.deviation[index], PLACES.deviation),
      split: inputs.split[index] === 1,
    },
    ...{ volumes: line ? volumeTexts(line) : null, priced: line ? energyText(pricedEnergy(line)) : null },
    ...{ reference: eur(reference), component: eur(component), price: eur(line?.priceCents), amount: eur(line?.cents) },
  };
}

/** Other blocks' figures and other borders' lines are not a neighbour's to see. */
function inputsOf(inputs: ExchangeInputs, quarter: SettledQuarter, index: number, key: string, all: boolean) {
  const areas = inputs.areas.filter(({ code, block }) => code === key || blockAccount(block) === key);
  const around = areas.map((area) => schedulesAround(area, index, inputs.count));
  const sum = (values: (number | null | undefined)[], places: number) =>
    text(
      values.reduce((total: number, value) => total + (value ?? 0), 0),
      places,
    )!;
  return {
    ...{
      rule: inputs.rule,
      hvdc: areas.every(({ hvdc }) => hvdc),
      k: sum(
        areas.map(({ k }) => k[index]),
        PLACES.k,
      ),
    },
    schedule: [0, 1, 2].map((at) =>
      sum(
        around.map((three, area) => three?.[at] ?? areas[area]!.schedule[index]),
        PLACES.power,
      ),
    ),
    lines:
      all && key === inputs.home
        ? inputs.lines.map(({ code, virtual, values }) => ({ code, virtual, mwh: text(values[index], PLACES.energy) }))
        : [],
    blocks: (all && !quarter.official && !inputs.inKind ? quarter.blocks : []).map(({ code, energy, price }) => ({
      ...{ code, weight: energy === null ? null : energyText(absolute(energy)) },
      ...{ price: price && scaledText(shownPrice(price.fine), 6), source: price?.source ?? null },
    })),
  };
}

/** A day's quarter-hours, and with `quarter` all that went into that one. */
export const getExchangeDay = query({
  permission: 'exchanges.read',
  input: z.object({ ...accountInput, day: field.day, quarter: z.coerce.number().int().min(0).max(3000).optional() }),
  async run(context, { day, revision, account: key, quarter }) {
    const { view, account, inputs } = await loadAccount(context, monthOf(day), revision, key);
    const { offset, count } = daySpans(view.month).find((span) => span.day === day)!;
    const settle = quarterSettler(inputs);
    const rows = Array.from({ length: count }, (_, at) => rowOf(inputs, settle(offset + at), offset + at, account.key));
    const row = quarter === undefined ? null : found(rows[quarter - offset]);
    return {
      ...{ day, run: view.run, inKind: view.inKind, account: { key: account.key, name: account.name }, rows },
      opened: row && {
        ...row,
        ...inputsOf(inputs, settle(row.index), row.index, account.key, !neighbourIdOf(context)),
      },
    };
  },
});

export const downloadExchangeStatement = query({
  permission: 'exchanges.read',
  input: z.object({ ...accountInput, month: field.month, format: z.enum(['pdf', 'csv']), locale: z.enum(LOCALES) }),
  async run(context, { month, revision, account: key, format, locale }) {
    const { view, account, inputs } = await loadAccount(context, month, revision, key);
    const file = {
      name: `exchanges-${month}-${account.key.replace(':', '-')}-${view.run ? `r${view.run.revision}` : 'provisional'}.${format}`,
      format,
    };
    if (format === 'pdf')
      return {
        ...file,
        bytes: await exchangeStatementPdf(
          { ...view, account, now: context.now, demo: await isDemo(context.db) },
          language(locale),
        ),
      };
    const settle = quarterSettler(inputs);
    const rows = Array.from({ length: inputs.count }, (_, index) => {
      const {
        start,
        volumes: v,
        deviation,
        reference,
        component,
        price,
        amount,
      } = rowOf(inputs, settle(index), index, account.key);
      return [
        marketText(start),
        deviation,
        v?.metered,
        v?.scheduled,
        v?.virtual,
        v?.containment,
        v?.ramping,
        v?.unintended,
        reference,
        component,
        price,
        amount,
      ];
    });
    const headings =
      'start deviation_mhz metered_mwh scheduled_mwh virtual_mwh fcp_mwh ramping_mwh unintended_mwh reference_eur_mwh frequency_eur_mwh price_eur_mwh amount_eur';
    return { ...file, bytes: writeCsvBytes([headings.split(' '), ...rows]) };
  },
});
