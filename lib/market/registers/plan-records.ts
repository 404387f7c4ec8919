import { z } from 'zod';
import type { Layout, RecordKind, RecordsRead } from '@/lib/formats/read-result';
import { field, optional, parseFields } from '../use-case/fields';
import { refuseIfAny, type Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import type { Entry, Plan } from './plans/plan';
import { planMemberships } from './plans/plan-memberships';
import { planParties } from './plans/plan-parties';
import { planPoints } from './plans/plan-points';
import { planProfiles } from './plans/plan-profiles';
import { planRates } from './plans/plan-rates';
import * as fields from './register-fields';

type Records = RecordsRead['records'];
export type RecordsPlan = Omit<Plan, 'changes'>;

const fieldOf = (column: string): string => column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
const columnOf = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** A record has '' for an empty cell and for an absent column alike. Only the first clears a stored value. */
function statedColumns(records: Records, layout?: Layout | null): Set<string> {
  const cells = layout ? [layout.applied.columns, layout.applied.constants] : records.map(({ values }) => values);
  const stated = new Set<string>();
  for (const each of cells) for (const column in each) if (each[column]?.trim()) stated.add(fieldOf(column));
  return stated;
}

function table<Shape extends z.ZodRawShape>(
  shape: Shape,
  plan: (context: Context, entries: (Entry & z.output<z.ZodObject<Shape>>)[]) => Promise<Plan>,
) {
  const schema = z.object(shape);
  return async (context: Context, records: Records, stated: Set<string>): Promise<RecordsPlan> => {
    const unread: Reason[] = [];
    const entries = records.flatMap(({ row, values }) => {
      const cells = Object.fromEntries(Object.entries(values).map(([column, text]) => [fieldOf(column), text]));
      const parsed = parseFields(schema, cells);
      if (parsed.reasons) {
        unread.push(...parsed.reasons.map((reason) => ({ ...reason, row })));
        return [];
      }
      const entry = Object.fromEntries(Object.entries(parsed.value).filter(([name]) => stated.has(name)));
      return [{ ...(entry as typeof parsed.value), row }];
    });

    const { added, changed, unchanged, ...planned } = await plan(context, entries);
    const reasons = [...unread, ...planned.reasons]
      .map((reason) => ({ ...reason, field: reason.field && columnOf(reason.field) }))
      .sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
    async function apply(uploadId: string | null) {
      refuseIfAny(reasons);
      await planned.apply(uploadId);
    }
    return { reasons, added, changed, unchanged, apply };
  };
}

const name = optional(fields.nameField);

const TABLES = {
  rates: table(fields.rateFields, planRates),
  parties: table({ code: field.code, ...fields.partyFields }, planParties),
  memberships: table({ group: field.code, groupName: name, ...fields.membershipFields }, planMemberships),
  profiles: table(
    {
      profile: field.code,
      profileName: name,
      ...fields.shapeFields,
      hour: fields.hourField,
      factor: fields.factorField,
    },
    planProfiles,
  ),
  points: table({ point: field.code, ...fields.pointFields, ...fields.assignmentFields }, planPoints),
};

/**
 * What a table would do to its register, with every fault. To apply it, plan it under the `MARKET_DATA` lock.
 * Pass the file's `layout`: without it, a column that is empty in every row counts as absent, and clears nothing.
 */
export const planRecords = (
  context: Context,
  kind: RecordKind,
  records: Records,
  layout?: Layout | null,
): Promise<RecordsPlan> => TABLES[kind](context, records, statedColumns(records, layout));
