import { acknowledgementResponse, receive } from '@/app/_documents/receive';
import { otherMethod, tokenRoute } from '@/app/_lib/respond';
import { receiveScheduleFile } from '@/lib/market/documents/receive-schedule';

export const POST = tokenRoute(async (call) => acknowledgementResponse(await receive(receiveScheduleFile, call)));

export { otherMethod as DELETE, otherMethod as GET, otherMethod as PATCH, otherMethod as PUT };
