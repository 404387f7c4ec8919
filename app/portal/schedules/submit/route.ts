import { browserRoute } from '@/app/_lib/respond';
import { answer, bodyOf, takenOf } from '@/app/_nominate/answer';
import type { Sending } from '@/components/nominate/answers';
import { submitSchedule } from '@/lib/market/schedules/submit-schedule';
import { authorise } from '@/lib/market/use-case/use-case';

/** The instant of receipt decides, and a server action would wait in the browser behind a refresh of the page. */
export const POST = browserRoute(async ({ request, caller }) => {
  authorise(caller.actor, submitSchedule);
  const input = { ...(await bodyOf<Sending>(request)), channel: 'grid' as const, document: undefined };
  return Response.json(await answer(async () => takenOf(await submitSchedule(caller, input))));
});
