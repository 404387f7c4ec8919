import { z } from 'zod';
import { revisionField } from '@/lib/market/prices/published-runs';
import { field, parseFields } from '@/lib/market/use-case/fields';
import { Refusal } from '@/lib/market/use-case/refusal';

const decimal = z.string().meta({ description: 'An exact decimal number.', example: '-1234.50' });
const revision = revisionField.meta({ description: 'A published run of the month. The default is the latest.' });

const listOf = <Item extends z.ZodType>(item: Item) =>
  z.object({ items: z.array(item), next: z.string().nullable().meta({ description: 'The next page’s path.' }) });

export const statementsQuery = z.object({
  month: field.month.optional(),
  revision,
  kind: z
    .enum(['account', 'share'])
    .default('account')
    .meta({ description: '`share` is a member’s part of its group.' }),
  page: z.coerce.number().int().min(1).max(100_000).default(1),
});

export const statementList = listOf(
  z.object({
    id: z.uuid(),
    month: z.string(),
    account: z.string(),
    party: z.string(),
    kind: z.enum(['account', 'share']),
    revision: z.int().nullable(),
    credit_eur: decimal,
    debit_eur: decimal,
    net_eur: decimal.meta({ description: 'Positive is paid to the party.' }),
  }),
);

export const reason = z.object({
  code: z.string().meta({ description: 'Stable, unlike the words of `detail`.' }),
  field: z.string().optional(),
  row: z.string().optional().meta({ description: 'Of the file or the list that was sent.' }),
  periods: z.array(z.iso.datetime()).optional().meta({ description: 'The starts of the periods at fault.' }),
  detail: z.string(),
});

export const problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  errors: z.array(reason),
});

/** A machine's mistake is named, where a page would fall back to its default. */
export function readQuery<Schema extends z.ZodType>(schema: Schema, query: unknown): z.output<Schema> {
  const parsed = parseFields(schema, query);
  if (parsed.reasons) throw new Refusal('invalid', parsed.reasons);
  return parsed.value;
}
