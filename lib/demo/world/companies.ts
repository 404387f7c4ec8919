import { eicCheckCharacter } from '@/lib/engine/quantities/identifiers';
import type { PartyKind } from '@/lib/platform/database/generated/enums';

export interface Company {
  code: string;
  name: string;
  kind: PartyKind;
  town: string;
  foreign?: true;
}

/** Named after figures of Albanian fairy tales, so that none is taken for a real firm. */
export const COMPANIES: Company[] = [
  { code: 'ZANA', name: 'Kaskada e Zanave sh.a.', kind: 'generator', town: 'Kukës' },
  { code: 'FLOCKA', name: 'Ujëvara e Floçkës sh.p.k.', kind: 'generator', town: 'Pukë' },
  { code: 'BOLLA', name: 'Diga e Bollës sh.p.k.', kind: 'generator', town: 'Shkodër' },
  { code: 'KUCEDRA', name: 'Liqeni i Kuçedrës sh.a.', kind: 'generator', town: 'Gramsh' },
  { code: 'XHUXHI', name: 'Përrenjtë e Xhuxhit sh.p.k.', kind: 'generator', town: 'Librazhd' },
  { code: 'PERRIA', name: 'Burimet e Perrive sh.p.k.', kind: 'generator', town: 'Peshkopi' },
  { code: 'BUKURA', name: 'Dielli i së Bukurës së Dheut sh.a.', kind: 'generator', town: 'Fier' },
  { code: 'XIXA', name: 'Xixëllonja e Përrallës sh.p.k.', kind: 'generator', town: 'Lushnjë' },
  { code: 'SHURDHI', name: 'Era e Shurdhit sh.p.k.', kind: 'generator', town: 'Lezhë' },
  { code: 'KANDILI', name: 'Kandili Magjik Furnizim sh.a.', kind: 'supplier', town: 'Tiranë' },
  { code: 'VITORJA', name: 'Vatra e Vitores sh.a.', kind: 'supplier', town: 'Tiranë' },
  { code: 'QEROSI', name: 'Qerosi i Zgjuar Furnizim sh.p.k.', kind: 'supplier', town: 'Durrës' },
  { code: 'BALOZI', name: 'Farka e Balozit sh.a.', kind: 'supplier', town: 'Elbasan' },
  { code: 'DIVI', name: 'Gurorja e Divit sh.p.k.', kind: 'supplier', town: 'Krujë' },
  { code: 'DHELPRA', name: 'Dhelpra Dinake Tregti sh.p.k.', kind: 'trader', town: 'Tiranë' },
  { code: 'QILIMI', name: 'Qilimi Fluturues Tregti sh.p.k.', kind: 'trader', town: 'Vlorë' },
  { code: 'GRIFFIN', name: 'Sleepy Griffin Trading Ltd', kind: 'trader', town: 'Erewhon', foreign: true },
  { code: 'PAZARI', name: 'Bursa Pazari i Përrallave sh.a.', kind: 'exchange', town: 'Tiranë' },
  { code: 'RRJETA', name: 'Rrjeta e Merimangës Shpërndarje sh.a.', kind: 'operator', town: 'Tiranë' },
  { code: 'OST', name: 'OST, humbjet në transmetim', kind: 'operator', town: 'Tiranë' },
];

export interface Group {
  code: string;
  name: string;
  leader: string;
  members: string[];
  /** Joins in the middle of the second published month. */
  latecomer?: string;
}

export const GROUPS: Group[] = [
  { code: 'GB-KASKADA', name: 'Kaskada e Lumit të Zanave', leader: 'ZANA', members: ['FLOCKA', 'BOLLA'] },
  { code: 'GB-DIELLI', name: 'Dielli dhe Era', leader: 'BUKURA', members: ['XIXA'], latecomer: 'SHURDHI' },
  { code: 'GB-FARKA', name: 'Industria e Gjigantëve', leader: 'BALOZI', members: ['DIVI'] },
];

/** The balancing service providers: the plant that follows OST's orders, and its share of them. */
export const PROVIDERS = [
  { party: 'ZANA', point: 'ZANA-01', share: 0.7 },
  { party: 'KUCEDRA', point: 'KUCEDRA-01', share: 0.3 },
];

/** Exempt under Law 7/2017: the taker forecasts and trades the producer's energy. */
export const EXEMPTION = { producer: 'XHUXHI', taker: 'VITORJA' };

export const marked = (name: string): string => `${name} (demo)`;

/** No real NIPT starts with Z. */
export const niptOf = (number: number): string => `Z${String(number).padStart(8, '0')}D`;

/** No issuing office has the number 99. Where dashes leave no check character, zeros fill the code instead. */
export function eicOf(code: string): string {
  const candidates = ['-', '0'].map((filler) => `99XDEMO${code}`.padEnd(15, filler));
  return candidates.map((first) => first + eicCheckCharacter(first)).find((eic) => !eic.endsWith('-'))!;
}
