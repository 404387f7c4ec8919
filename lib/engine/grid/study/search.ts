export interface Probe<Verdict> {
  /** Checks every state at this shift. */
  assess(shiftMw: number): Verdict;
  isSecure(verdict: Verdict): boolean;
  /** Checks only the states that failed in `failed`: enough to find a shift insecure, never to find it secure. */
  stillFails(shiftMw: number, failed: Verdict): boolean;
}

export interface Found<Verdict> {
  shiftMw: number;
  secure: Verdict;
  /** One MW further. `null` where the search reached `maxMw`. */
  beyond: Verdict | null;
}

/**
 * CAP Annex 1, part 3: the shift grows step by step until a limit breaks. The last step is then halved down to 1 MW.
 * `base` is the verdict with no shift, and is secure.
 */
export function searchShift<Verdict>(
  probe: Probe<Verdict>,
  base: Verdict,
  stepMw: number,
  maxMw: number,
): Found<Verdict> {
  let [low, secure] = [0, base];
  let failing: { mw: number; verdict: Verdict } | null = null;
  function tryShift(mw: number) {
    const verdict = probe.assess(mw);
    if (!probe.isSecure(verdict)) return { mw, verdict };
    [low, secure] = [mw, verdict];
    return null;
  }

  while (!failing && low < maxMw) failing = tryShift(Math.min(low + stepMw, maxMw));
  while (failing && failing.mw > low + 1) {
    // The few states that failed point to the limit; the full list then confirms it from both sides.
    let [passes, fails]: [number, number] = [low, failing.mw];
    while (fails > passes + 1) {
      const middle = Math.floor((passes + fails) / 2);
      if (probe.stillFails(middle, failing.verdict)) fails = middle;
      else passes = middle;
    }
    failing = tryShift(Math.max(passes, low + 1)) ?? failing;
    if (low === passes && failing.mw > low + 1) failing = tryShift(low + 1) ?? failing;
  }
  return { shiftMw: low, secure, beyond: failing?.verdict ?? null };
}
