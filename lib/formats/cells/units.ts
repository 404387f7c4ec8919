import { Fault } from '../findings';

/** Powers of ten against MWh and MW. */
const EXPONENTS = { GWh: 3, MWh: 0, kWh: -3, Wh: -6, GW: 3, MW: 0, kW: -3 };
export type Unit = keyof typeof EXPONENTS;

const UNITS = new Map(Object.keys(EXPONENTS).map((unit) => [unit.toLowerCase(), unit as Unit])).set('mwhe', 'MWh');
const CURRENCY_CODES = 'eur all huf rsd usd gbp chf ron bgn mkd pln czk try sek nok dkk uah bam hrk'.split(' ');
const CURRENCIES = new Map([
  ...CURRENCY_CODES.map((code) => [code, code.toUpperCase()] as const),
  ...Object.entries({ euro: 'EUR', lek: 'ALL', leke: 'ALL', ft: 'HUF', ct: 'ct', cent: 'ct', cents: 'ct' }),
]);
const SYMBOLS: Record<string, string> = { '€': ' eur ', $: ' usd ', '£': ' gbp ' };

/** Lower case, without accents or punctuation. */
export const plainWords = (text: string): string[] =>
  text
    .replace(/[€$£]/g, (symbol) => SYMBOLS[symbol] ?? '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

export interface Units {
  unit: Unit | null;
  currencies: string[];
}

export const isUnitWord = (word: string): boolean => UNITS.has(word) || CURRENCIES.has(word);

export function unitsIn(text: string): Units {
  const words = plainWords(text);
  const beforeSlash = /\b([A-Z]{3})\s?\/\s?[MkK]W/.exec(text)?.[1];
  const currencies = words.flatMap((word) => CURRENCIES.get(word) ?? []);
  return {
    unit: words.flatMap((word) => UNITS.get(word) ?? []).at(-1) ?? null,
    currencies: currencies.length === 0 && beforeSlash ? [beforeSlash] : currencies,
  };
}

export interface Scale {
  /** The value times 10^shift is in the expected unit. */
  shift: number;
  /** A mean power stands for an energy, so the value is still to be multiplied by the hours of its period. */
  power: boolean;
}

const isEnergy = (unit: Unit): boolean => unit.endsWith('h');

export function scaleBetween(stated: Units, expected: Units): Scale | Fault {
  const isPrice = expected.currencies.length > 0;
  const foreign = stated.currencies.find((currency) => !expected.currencies.includes(currency));
  if (foreign && expected.currencies.join() === 'EUR') return new Fault('otherCurrency', { currency: foreign });
  if (foreign) return new Fault('wrongUnit', { value: foreign });
  if (!stated.unit) return { shift: 0, power: false };
  const wrong = new Fault('wrongUnit', { value: stated.unit });
  if (!expected.unit) return wrong;
  const power = isEnergy(expected.unit) && !isEnergy(stated.unit) && !isPrice;
  if (!power && isEnergy(expected.unit) !== isEnergy(stated.unit)) return wrong;
  const shift = EXPONENTS[stated.unit] - EXPONENTS[expected.unit];
  return { shift: isPrice ? -shift : shift, power };
}
