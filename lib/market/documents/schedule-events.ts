import type { Day } from '@/lib/engine/time/days';
import type { Confirmed } from '../schedules/store';
import type { Context } from '../use-case/use-case';

/** Called in the transaction that confirms these parties' days. */
export const onConfirmations: (context: Context, day: Day, made: Confirmed[]) => Promise<void> = async () => {};

/** Called in a submission's transaction, with the codes of the sides that it leaves apart. */
export const onMismatches: (
  context: Context,
  day: Day,
  sides: { parties: string[]; borders: string[] },
) => Promise<void> = async () => {};
