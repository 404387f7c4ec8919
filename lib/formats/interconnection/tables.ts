import { PLACES } from '@/lib/engine/interconnection/quarter';
import { Decimal, toScaled } from '@/lib/engine/quantities/decimal';
import { LIMITS, MIB } from '../limits';
import type { Field } from '../tables/field';

export const EXCHANGE_LIMITS = { maxFileBytes: 32 * MIB, maxRows: 400_000, maxDays: 366 } as const;

export const START: Field = {
  name: 'start',
  type: 'instant',
  period: 'quarters',
  required: true,
  aliases: ['time', 'from', 'fillimi', 'koha'],
};

export const codeField = (name: string, ...aliases: string[]): Field => ({
  name,
  type: 'text',
  maxLength: LIMITS.maxCodeLength,
  required: true,
  aliases,
});

const figure = (name: string, places: number, limit: number, ...aliases: string[]): Field => ({
  name,
  type: 'decimal',
  places,
  min: `-${limit}`,
  max: `${limit}`,
  aliases,
});
const energy = (name: string, ...aliases: string[]) => figure(name, PLACES.energy, LIMITS.maxEnergyMwh, ...aliases);
const price = (name: string, ...aliases: string[]) => figure(name, 2, LIMITS.maxPriceEurPerMwh, ...aliases);
export const required = (field: Field): Field => ({ ...field, required: true });

export const AREA_FIGURES = {
  schedule: figure('schedule_mw', PLACES.power, LIMITS.maxPowerMw, 'anes', 'programi'),
  metered: energy('metered_mwh', 'e matur', 'matja'),
  virtual: energy('virtual_mwh', 'virtuale'),
  dayAhead: price('day_ahead_eur_mwh', 'dita në avancë'),
  imbalance: price('imbalance_eur_mwh', 'disbalanca'),
  second: price('second_imbalance_eur_mwh'),
};

/** Each kind of file, and its columns. */
export const EXCHANGE_TABLES = {
  metering: [START, codeField('line', 'tie line', 'linja'), required(energy('export_mwh', 'net export', 'eksporti'))],
  frequency: [
    START,
    required(figure('deviation_mhz', PLACES.deviation, 5000, 'devijimi')),
    { name: 'split', type: 'flag', aliases: ['ndarje'] },
  ],
  areas: [START, codeField('area', 'zona'), ...Object.values(AREA_FIGURES)],
  prices: [START, required(price('price_eur_mwh', 'çmimi'))],
  statement: [
    START,
    energy('fcp_mwh'),
    energy('ramping_mwh'),
    energy('unintended_mwh'),
    price('price_eur_mwh', 'çmimi'),
    required(figure('amount_eur', 2, 1e12, 'shuma')),
  ],
  compensation: [START, required(figure('export_mw', PLACES.power, LIMITS.maxPowerMw, 'eksporti'))],
} satisfies Record<string, Field[]>;

export type ImportKind = keyof typeof EXCHANGE_TABLES;
export const IMPORT_KINDS = Object.keys(EXCHANGE_TABLES) as [ImportKind, ...ImportKind[]];

export const scaled = (text: string | undefined, places: number): number | null =>
  text ? Number(toScaled(text, places)) : null;

/** A row of areas as the engine's whole numbers. CCFR 8(2)(a): dual imbalance prices count as their mean. */
export function areaValues(values: Record<string, string>) {
  const dual = [values.imbalance_eur_mwh, values.second_imbalance_eur_mwh].filter((text): text is string => !!text);
  return {
    schedule: scaled(values.schedule_mw, PLACES.power),
    metered: scaled(values.metered_mwh, PLACES.energy),
    virtual: scaled(values.virtual_mwh, PLACES.energy),
    dayAhead: scaled(values.day_ahead_eur_mwh, PLACES.price),
    imbalance:
      dual.length > 0
        ? scaled(
            Decimal.sum(...dual)
              .div(dual.length)
              .toFixed(),
            PLACES.price,
          )
        : null,
  };
}

export const AREA_SERIES = ['schedule', 'metered', 'virtual', 'dayAhead', 'imbalance'] as const;

export const isYes = (flag: string | undefined): boolean => flag === 'true';
