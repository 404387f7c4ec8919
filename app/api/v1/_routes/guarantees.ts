import { readAttachment } from '@/app/_registrations/read-attachment';
import { submitGuarantee } from '@/lib/market/guarantees/change-instruments';
import { downloadGuarantee, getGuarantees } from '@/lib/market/guarantees/read-guarantees';
import { create, file, get } from '../_table/declare';
import {
  day,
  flag,
  id,
  instant,
  maybeNumber,
  maybeText,
  month,
  named,
  number,
  oneOf,
  orNull,
  text,
  validity,
} from '../_table/shapes';

const state = oneOf('covered', 'warning', 'critical', 'exceeded');
const derivation = {
  months: [{ month, owedAll: number }],
  meanAll: number,
  shareAll: number,
  requiredAll: number,
} as const;

export const guaranteeRoutes = [
  get(
    '/guarantees',
    getGuarantees,
    'Your guarantees, the cover required and your exposure, in ALL',
    orNull({
      party: named,
      requiredAll: number,
      coverAll: number,
      shortfallAll: number,
      use: orNull({ state, usedPercent: maybeNumber }),
      derivation,
      exposure: {
        totalAll: maybeNumber,
        advanceAll: number,
        open: [{ id, number: text, month, amountAll: number }],
        unbilled: [{ month, preliminary: flag, eur: number, amountAll: maybeNumber }],
      },
      instruments: [
        {
          id,
          kind: oneOf('bank_guarantee', 'deposit'),
          issuer: text,
          reference: text,
          amountAll: number,
          ...validity,
          status: oneOf('submitted', 'rejected', 'future', 'active', 'expired', 'released'),
          decision: orNull({ reason: maybeText, createdAt: instant }),
        },
      ],
      requests: [{ id, targetAll: number, dueOn: day, status: oneOf('open', 'met', 'withdrawn'), reason: maybeText }],
      levels: [{ createdAt: instant, ...derivation }],
      days: [{ day, exposureAll: number, coverAll: number, state }],
    }),
  ),
  create(
    '/guarantees',
    submitGuarantee,
    'Lodge a guarantee or a deposit, with its document',
    { id },
    { file: ({ request }) => readAttachment(request) },
  ),
  file('/guarantees/{id}/original', downloadGuarantee, 'A guarantee’s document'),
];
