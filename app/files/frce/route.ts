import { receiveFrce } from '@/app/_control/receive';
import { browserRoute, download } from '@/app/_lib/respond';
import { describeNote } from '@/lib/formats/problems';
import { downloadFrce } from '@/lib/market/control/read-quality';

export const GET = browserRoute(async ({ caller, query: { area, month = '' } }) =>
  download(await downloadFrce(caller, { area, month })),
);

export const POST = browserRoute(async (call) => {
  const { t, format } = call.language;
  const { first, last, seconds, added, changed, incomplete, violations, notes } = await receiveFrce(call);
  const sentences = [
    t('control.data.read', { days: format.days(first, last), seconds }),
    t('control.data.minutes', { added: format.number(added), changed: format.number(changed) }),
    incomplete > 0 && t('control.data.incomplete', { count: format.number(incomplete) }),
    violations > 0 && t('control.data.violations', { count: violations }),
    ...notes.map((note) => describeNote(note, t)),
  ];
  return Response.json({ summary: sentences.filter(Boolean).join(' ') });
});
