import { addDays, HOUR_MS } from '@/lib/engine/time/days';
import { grantDelegation, revokeDelegation } from '@/lib/market/access/change-delegations';
import type { Stage, Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { callerOfParty } from './people';

async function delegate(stage: Stage, grantor: string, terms: Parameters<typeof grantDelegation>[1]) {
  return grantDelegation(await callerOfParty(stage, grantor), terms);
}

/** Two small producers leave nominating and bidding to larger companies, and a third delegation was ended early. */
export function delegationSteps({ opening, firstDay, today }: Timeline): Step[] {
  const period = { validFrom: firstDay, validTo: addDays(today, 180) };
  const trial = addDays(firstDay, 20);
  let withdrawn = '';
  return [
    {
      at: opening + 7 * HOUR_MS,
      async run(stage) {
        await delegate(stage, 'PERRIA', { grantee: 'ZANA', mandate: 'nominate', ...period });
        await delegate(stage, 'XHUXHI', { grantee: 'KANDILI', mandate: 'bid', ...period });
        withdrawn = (await delegate(stage, 'ZANA', { grantee: 'DHELPRA', mandate: 'bid', ...period })).delegationId;
      },
    },
    {
      at: momentOn(trial, '11:20'),
      run: async (stage) => revokeDelegation(await callerOfParty(stage, 'ZANA'), { delegationId: withdrawn }),
    },
  ];
}
