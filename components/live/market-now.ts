import { useEffect, useState } from 'react';

const TICK_MS = 250;

/** The latest time that the server gave. A page that Back restores brings an older one, which must not count. */
let heard = { marketMs: 0, steadyMs: 0, wallMs: 0 };

function marketNow(serverMs: number): number {
  if (serverMs > heard.marketMs) heard = { marketMs: serverMs, steadyMs: performance.now(), wallMs: Date.now() };
  // The steady timer stops while a laptop sleeps, and the wall clock can be set back.
  return heard.marketMs + Math.max(performance.now() - heard.steadyMs, Date.now() - heard.wallMs);
}

/**
 * Something that depends on the market's time, kept current. The browser only measures how long ago the server said
 * `now`. The component renders again only when the answer changes.
 */
export function useMarketTime<Answer extends string | number | boolean>(
  now: Date | number,
  read: (marketMs: number) => Answer,
): Answer {
  const serverMs = Number(now);
  const [marketMs, setMarketMs] = useState(serverMs);
  const answer = read(Math.max(marketMs, serverMs));
  useEffect(() => {
    marketNow(serverMs);
    const timer = setInterval(() => {
      const current = marketNow(serverMs);
      if (read(current) !== answer) setMarketMs(current);
    }, TICK_MS);
    return () => clearInterval(timer);
  }, [serverMs, read, answer]);
  return answer;
}
