import { z } from 'zod';
import type { ZodOpenApiPathsObject } from 'zod-openapi';
import { ANNEXES, REGISTRATION_STATUSES } from '@/lib/market/registrations/read-registrations';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { json, refused } from '../responses';

export const registrationsQuery = z.object({
  annex: z.enum(ANNEXES).optional(),
  status: z.enum(REGISTRATION_STATUSES).optional(),
  page: z.coerce.number().int().min(1).max(100_000).default(1),
});

export const registrationList = z.object({
  items: z.array(
    z.object({
      id: z.uuid(),
      annex: z.enum(ANNEXES),
      status: z.enum(REGISTRATION_STATUSES).meta({
        description: '`signing` waits for a party and `submitted` for OST. `registered` is signed by all.',
      }),
      operator_signed_on: z.iso.date().nullable(),
      effective_on: z.iso.date().nullable(),
      reference: z.string().meta({ example: 'A1-00012' }),
      subject: z.string().meta({ description: 'The company’s or the group’s name.' }),
      content_sha256: z.string(),
    }),
  ),
  next: z.string().nullable().meta({ description: 'The next page’s path.' }),
});

const path = z.object({ id: z.uuid() });
const file = { 200: { description: 'The file.' }, default: refused };

export const registrationPaths: ZodOpenApiPathsObject = {
  '/api/v1/registrations': {
    get: {
      summary: 'Forms of Annexes A1, A2 and C, oldest first',
      requestParams: { query: registrationsQuery },
      responses: json('A participant’s own; everyone’s for staff and the regulator.', registrationList),
    },
  },
  '/api/v1/registrations/{id}/pdf': {
    get: {
      summary: 'The completed annex as a PDF',
      requestParams: { path, query: z.object({ lang: z.enum(LOCALES).optional() }) },
      responses: file,
    },
  },
  '/api/v1/registrations/{id}/content': {
    get: { summary: 'The signed text, whose SHA-256 is `content_sha256`', requestParams: { path }, responses: file },
  },
};
