import { z } from 'zod';
import type { Reason } from '../use-case/refusal';

export const MIN_PASSWORD_LENGTH = 12;
export const MAX_PASSWORD_LENGTH = 200;

/** `repeat` guards a person against a slip of the finger; a program leaves it out. */
export const newPasswordFields = {
  password: z.string().min(MIN_PASSWORD_LENGTH).max(MAX_PASSWORD_LENGTH),
  repeat: z.string().max(MAX_PASSWORD_LENGTH).optional(),
};

export const checkRepeat = ({ password, repeat = password }: { password: string; repeat?: string }): Reason[] =>
  repeat === password ? [] : [{ code: 'access.refusal.passwordsDiffer', field: 'repeat' }];
