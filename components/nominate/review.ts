import type { Facts } from '@/lib/engine/schedules/check-schedule';
import { twoSided } from '@/lib/engine/schedules/differences';
import { balanceOf, differingQuarters, hasPower, type Lines } from '@/lib/engine/schedules/lines';
import { isFlow, mwOf, nameOf } from '@/lib/engine/schedules/schedule';
import { linesOfWork, openFrom, sortedKeys, type Work } from './work';

export interface Setting extends Pick<Facts, 'rights' | 'freeBorders'> {
  quarters: number;
  firstOpenQuarter: number;
  theirs: Lines;
  /** The series whose other side has nominated, and has nothing for them. */
  denied: readonly string[];
}

/** A row of a series, and the figure that it is at odds with. */
export interface Finding {
  row: number;
  mw: string;
}

/** What the editor can tell before anything is sent. The server's checks are the ones that count. */
export function reviewWork(work: Work, { quarters, firstOpenQuarter, theirs, denied, rights, freeBorders }: Setting) {
  const size = work.minutes / 15;
  const lines = linesOfWork(work);
  const first = openFrom(firstOpenQuarter, work.minutes);
  const findings = (some: number[], other: Lines[string] | undefined): Finding[] => [
    ...new Map(
      some.map((at) => [Math.floor(at / size), { row: Math.floor(at / size), mw: mwOf(other?.[at] ?? 0) }]),
    ).values(),
  ];

  const balance = balanceOf(lines, quarters).filter((_, quarter) => quarter % size === 0);
  const twoSidedKeys = sortedKeys([...Object.keys(twoSided(lines)), ...Object.keys(theirs)]);
  const answered = (key: string): boolean => key in theirs || denied.includes(key);

  const mismatches = twoSidedKeys.filter(answered).flatMap((key) => {
    const open = differingQuarters(lines[key], theirs[key]).filter((quarter) => quarter >= firstOpenQuarter);
    return open.length > 0 ? [{ key, findings: findings(open, theirs[key]) }] : [];
  });
  const beyondRights = Object.entries(lines).flatMap(([key, line]) => {
    const { kind, counterparty } = nameOf(key);
    if (!isFlow(kind) || freeBorders.includes(counterparty)) return [];
    const beyond = line.flatMap((kw, at) => (at >= first && kw > (rights[key]?.[at] ?? 0) ? [at] : []));
    return findings(beyond, rights[key]).map((finding) => ({ key, ...finding }));
  });
  return {
    /** In less out, for each row. */
    balanceMw: balance.map(mwOf),
    unbalancedRows: balance.flatMap((kw, row) => (kw !== 0 && row * size >= first ? [row] : [])),
    mismatches,
    awaited: twoSidedKeys.filter((key) => !answered(key) && hasPower(lines[key]?.slice(first))),
    beyondRights,
    lines,
  };
}

export type Review = ReturnType<typeof reviewWork>;
