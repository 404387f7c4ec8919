import { z } from 'zod';
import { PARAMETER_NAMES, PARAMETERS, type RuleSet } from '@/lib/engine/rules/catalogue';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import { addMonths, monthOf } from '@/lib/engine/time/days';
import { query } from '../use-case/use-case';
import { factorTable } from './factor-table';
import { phasesOf } from './list-parameters';
import { loadHolidayDecisions, loadParameterRecords } from './load-rules';

/** INC has OST publish the components in force. Who entered a value is not published. */
export const describeRules = query({
  permission: 'public',
  input: z.object({}),
  async run({ db, today }) {
    const entries = (await loadParameterRecords(db)).map(({ name, value, validFrom, validTo, basis }) => ({
      name,
      value,
      validFrom,
      validTo,
      basis,
    }));
    const decisions = await loadHolidayDecisions(db);
    const parameters = parametersOn(entries, today);
    const stretches = PARAMETER_NAMES.flatMap((name) => phasesOf(entries, name, today));
    return {
      today,
      ruleSet: parameters.text('rules') as RuleSet,
      factors: factorTable(parameters),
      inForce: stretches.filter(({ phase }) => phase === 'inForce'),
      coming: stretches.filter(({ phase }) => phase === 'coming'),
      ruleSets: stretches.filter(({ name }) => name === 'rules'),
      components: stretches.filter(({ name }) => PARAMETERS[name].topic === 'incentive'),
      deadlines: [addMonths(monthOf(today), -1), monthOf(today)].map((month) => ({
        month,
        ...settlementCalendar(month, decisions, entries),
      })),
    };
  },
});

export type PublishedRules = Awaited<ReturnType<typeof describeRules>>;
