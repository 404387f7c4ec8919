import { z } from 'zod';
import { readBody } from '@/app/_lib/read-document-body';
import { publicRoute } from '@/app/_lib/respond';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { Refusal } from '@/lib/market/use-case/refusal';
import { log } from '@/lib/platform/runtime/log';

const MAX_BYTES = 16_384;
const LINES_A_MINUTE = 20;

const report = z.object({
  'csp-report': z.object({ 'document-uri': z.url(), 'effective-directive': z.string(), 'blocked-uri': z.string() }),
});

const unreadable = () => new Refusal('invalid', [{ code: 'common.refusal.invalid' }]);

function parse(bytes: Uint8Array) {
  try {
    return report.parse(JSON.parse(new TextDecoder().decode(bytes)))['csp-report'];
  } catch {
    throw unreadable();
  }
}

let logged = { minute: 0, lines: 0 };

/** A browser tells what the policy kept from it. The rest of a page's address may be a secret, and is not logged. */
export const POST = publicRoute(async ({ request }) => {
  const sent = parse(await readBody(request, MAX_BYTES, unreadable));
  const minute = Math.floor(Date.now() / MINUTE_MS);
  logged = { minute, lines: logged.minute === minute ? logged.lines + 1 : 1 };
  if (logged.lines <= LINES_A_MINUTE) {
    const violation = {
      area: new URL(sent['document-uri']).pathname.split('/')[1]?.slice(0, 40),
      directive: sent['effective-directive'].slice(0, 40),
      blocked: (URL.parse(sent['blocked-uri'])?.origin ?? sent['blocked-uri']).slice(0, 100),
    };
    log.warn(violation, 'A browser reported a violation of the content security policy');
  }
  return new Response(null, { status: 204 });
});
