import { compact, type BankLine } from './bank-line';

/** What every record of one movement agrees on, whatever its format. */
export const movementKey = ({ paidOn, incoming, currency, amount }: BankLine): string =>
  `${paidOn} ${incoming} ${currency} ${amount}`;

const contradict = (a: string, b: string): boolean => a !== '' && b !== '' && compact(a) !== compact(b);

/** Nothing that both records state tells them apart. */
export const mayBeSame = (a: BankLine, b: BankLine): boolean =>
  movementKey(a) === movementKey(b) &&
  !contradict(a.bankId, b.bankId) &&
  !contradict(a.account, b.account) &&
  !contradict(a.iban, b.iban);

const sameWords = (a: BankLine, b: BankLine): boolean =>
  compact(a.reference) === compact(b.reference) && !contradict(a.name, b.name);

const sameId = (a: BankLine, b: BankLine): boolean => a.bankId !== '' && b.bankId !== '';

/**
 * For each line of a statement, the known movement that it repeats. A known movement answers for one line only, so
 * two equal lines against one known leave one that is new. `unclaimed` gives the known ones that a line could still be.
 */
export function findRepeats<Known extends BankLine>(lines: readonly BankLine[], known: readonly Known[]) {
  const free = new Map<string, Set<Known>>();
  for (const each of known) free.set(movementKey(each), (free.get(movementKey(each)) ?? new Set<Known>()).add(each));
  const unclaimed = (line: BankLine) =>
    [...(free.get(movementKey(line)) ?? [])].filter((each) => mayBeSame(line, each));
  const claim = (each: Known) => void free.get(movementKey(each))?.delete(each);

  const repeats = new Map<BankLine, Known>();
  // The surest evidence first, so that a weaker match never takes what a later line names by its id.
  for (const test of [(a: BankLine, b: BankLine) => sameId(a, b) && sameWords(a, b), sameId, sameWords]) {
    for (const line of lines) {
      const twin = repeats.has(line) ? undefined : unclaimed(line).find((each) => test(line, each));
      if (!twin) continue;
      repeats.set(line, twin);
      claim(twin);
    }
  }
  return { repeats, unclaimed, claim };
}
