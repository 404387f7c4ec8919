import { may } from '@/lib/platform/access/roles';
import { denied, found } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

/** The operator whose affairs alone the caller may see; `null` for staff and the regulator. */
export const neighbourIdOf = ({ actor }: Context): string | null =>
  actor.kind === 'user' && actor.role === 'neighbour' ? found(actor.operator).id : null;

export const isStaff = ({ actor }: Context): boolean => actor.kind !== 'user' || may(actor.role, 'desk.read');

export function demandOwn(context: Context, operatorId: string): void {
  if ((neighbourIdOf(context) ?? operatorId) !== operatorId) throw denied('notFound');
}
