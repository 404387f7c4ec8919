import { receive, shownAnswer } from '@/app/_documents/receive';
import { browserRoute } from '@/app/_lib/respond';
import { receiveScheduleFile } from '@/lib/market/documents/receive-schedule';

export const POST = browserRoute(async (call) =>
  Response.json(shownAnswer(await receive(receiveScheduleFile, call), call.language)),
);
