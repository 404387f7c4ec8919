import { useEffect, useRef, useState } from 'react';

const PAUSE_MS = 400;
const RETRY_MS = 3000;
/** Browsers refuse a larger request that is to outlive its page. */
const KEEPALIVE_BYTES = 60_000;

const put = (body: string): Promise<boolean> =>
  fetch('/portal/schedules/draft', { method: 'PUT', body, keepalive: body.length < KEEPALIVE_BYTES }).then(
    ({ ok }) => ok,
    () => false,
  );

/**
 * Keeps the server's draft equal to `body`, one request at a time; `null` asks for nothing. It goes to a route, since
 * server actions wait in one line and a draft must never hold up a submission.
 */
export function useDraft(body: string | null): 'saved' | 'saving' | 'failed' {
  const [last, setLast] = useState<{ body: string; saved: boolean } | null>(null);
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const unsaved = useRef<string | null>(null);
  const saved = body === null || (last?.body === body && last.saved);

  useEffect(() => {
    unsaved.current = saved ? null : body;
    if (saved) return;
    const save = async () => {
      if (unsaved.current === body) setLast({ body, saved: await put(body) });
    };
    const timer = setTimeout(
      () => (queue.current = queue.current.then(save)),
      last?.saved === false ? RETRY_MS : PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [body, saved, last]);

  const failed = !saved && last?.saved === false;
  useEffect(() => {
    const warn = (event: Event) => {
      if (unsaved.current && (failed || unsaved.current.length >= KEEPALIVE_BYTES)) event.preventDefault();
      else if (unsaved.current) void put(unsaved.current);
    };
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [failed]);

  useEffect(() => {
    const flush = () => void (unsaved.current && put(unsaved.current));
    window.addEventListener('pagehide', flush);
    return () => {
      window.removeEventListener('pagehide', flush);
      flush();
    };
  }, []);

  return saved ? 'saved' : failed ? 'failed' : 'saving';
}
