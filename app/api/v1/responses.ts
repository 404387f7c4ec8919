import type { z } from 'zod';
import { problem } from './schemas';

export const refused = {
  description: 'A problem document (RFC 9457).',
  content: { 'application/problem+json': { schema: problem } },
};
export const json = (description: string, schema: z.ZodType) => ({
  200: { description, content: { 'application/json': { schema } } },
  default: refused,
});
