import { useEffect, useState } from 'react';
import type { Preview, TypedClaim } from './sending';

const PAUSE_MS = 300;

/** The server's answer for these very claims, asked for once typing pauses. `null` until it is in. */
export function usePreview(
  ask: (statementId: string, claims: TypedClaim[]) => Promise<Preview>,
  statementId: string,
  claims: TypedClaim[],
  lost: string,
): Preview | null {
  const key = JSON.stringify(claims);
  const [answer, setAnswer] = useState<{ key: string; preview: Preview }>();
  useEffect(() => {
    if (key === '[]') return;
    let wanted = true;
    const timer = setTimeout(async () => {
      const preview = await ask(statementId, JSON.parse(key)).catch(() => ({ errors: [{ text: lost }] }));
      if (wanted) setAnswer({ key, preview });
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [ask, statementId, key, lost]);
  return answer?.key === key ? answer.preview : null;
}
