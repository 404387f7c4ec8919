import { SCHEDULE_KINDS, type ScheduleKind, type SeriesName } from '@/lib/engine/schedules/schedule';
import { plainWords } from '../cells/units';

const KIND_WORDS: Record<ScheduleKind, string> = {
  generation: 'generation production prodhim prodhimi gjenerim gjenerimi',
  consumption: 'consumption load konsum konsumi ngarkesa',
  purchase: 'purchase purchases buy bought blerje blerja blerjet blere',
  sale: 'sale sales sell sold shitje shitja shitjet shitur',
  import: 'import imports importi',
  export: 'export exports eksport eksporti',
};
const KINDS = new Map(SCHEDULE_KINDS.flatMap((kind) => KIND_WORDS[kind].split(' ').map((word) => [word, kind])));

const UNIT = /(?:\s+(?:in|në))?[\s_,([]+[kMG]Wh?[)\]]?$/i;
const NAMED = /^([\p{L}\p{M}]+)(?:[\s:_–—-]+(?:(?:from|to|with|nga|te|tek|për|per|me|drejt|në|ne)[\s_]+)?(\S+))?$/iu;
const DERIVED = /^(?:balanc|bilanc|total|sum|shuma|gjithsej|note|comment|shenim|koment|nr$|no$|$)/;

/** `Sale KANDILI (MW)`, `Blerje nga ZANA`, `import_me_mw`: the series, and the unit where one ends the heading. */
export function seriesOfHeading(heading: string): (SeriesName & { unit: string }) | null {
  const unit = UNIT.exec(heading)?.[0] ?? '';
  const [, word = '', counterparty = ''] = NAMED.exec(heading.slice(0, heading.length - unit.length).trim()) ?? [];
  const kind = KINDS.get(plainWords(word).join(''));
  return kind ? { kind, counterparty: counterparty.normalize(), unit } : null;
}

/** A balance, a total or a remark, which is no part of the schedule whatever it holds. */
export const isDerivedHeading = (heading: string): boolean =>
  heading !== '' && DERIVED.test(plainWords(heading).join(''));
