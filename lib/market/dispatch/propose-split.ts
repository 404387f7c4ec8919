import { z } from 'zod';
import { byTurn, splitNeed } from '@/lib/engine/dispatch/split';
import { neighbourOf } from '@/lib/engine/reserves/contract';
import { dayAt } from '@/lib/engine/time/market-time';
import { parametersOfDay } from '../reserves/providers';
import { field } from '../use-case/fields';
import { query } from '../use-case/use-case';
import {
  dailyReasons,
  heldOnDaysOf,
  intervalReasons,
  noticeReasons,
  ownOperator,
  shortestReasons,
} from './check-order';
import { freeCapacityFor } from './free-capacity';
import { intervalFields, intervalOf, methodField, needFields, orderedMw } from './order-fields';
import { loadSources } from './sources';

/**
 * The split that the rules in force give: proportional under the interim rules (IBR 6(4)), and otherwise by merit
 * order. It orders nothing. `reasons` stand against the whole need, and `crossBorder.reasons` against orders abroad.
 */
export const proposeSplit = query({
  permission: 'reserves.operate',
  input: z.object({ ...needFields, ...intervalFields, mw: orderedMw, method: methodField, byTelephone: field.flag }),
  async run(context, input) {
    const { db } = context;
    const { product, direction, mw, byTelephone, servesId } = input;
    const [span, now] = [intervalOf(input), context.now.getTime()];
    const need = { ...span, product, direction, requesterId: (await ownOperator(context)).id };
    const parameters = await parametersOfDay(db, dayAt(span.start));
    const method = input.method ?? (parameters.text('rules') === 'interim' ? 'proportional' : 'merit');
    const held = await heldOnDaysOf(context, span);
    const sources = (await loadSources(db, need, held, parameters))
      .filter(({ model, availableMw }) => availableMw > 0 && (!servesId || model === 'local'))
      .sort(byTurn(method, direction));

    // Where there are several borders, the proposal keeps to the first.
    const abroad = sources.find(({ model }) => model !== 'local')?.contract;
    const crossBorder = abroad && {
      neighbour: neighbourOf(abroad)!.name,
      ...(await freeCapacityFor(context, abroad, direction, span, held)),
      reasons: [...(byTelephone ? [] : noticeReasons(span, now, parameters)), ...dailyReasons(need, held, parameters)],
    };
    const usable = sources.map((source) => {
      const tooLong = (source.contract.maxOrderMinutes ?? Infinity) * 60_000 < span.end - span.start;
      const elsewhere = source.model !== 'local' && neighbourOf(source.contract)!.id !== neighbourOf(abroad!)!.id;
      return tooLong || elsewhere ? { ...source, availableMw: 0 } : source;
    });
    const crossBorderMw = crossBorder?.reasons.length === 0 ? crossBorder.freeMw : 0;
    const shares = splitNeed({ mw, direction, method, crossBorderMw }, usable);
    return {
      ...{ ...span, product, direction, mw, method, crossBorder: crossBorder ?? null },
      fullMinutes: Number(parameters.text('full_activation_minutes')),
      reasons: [...intervalReasons(span, now, byTelephone), ...shortestReasons(need, parameters)],
      missingMw: shares.reduce((left, share) => left - share, mw),
      lines: sources.map(({ contract, model, bidName, priceEur, availableMw }, index) => ({
        ...{ contractId: contract.id, reference: contract.reference, provider: contract.provider.name, model, bidName },
        ...{ price: contract[direction].energy, priceEur, availableMw, mw: shares[index]! },
      })),
    };
  },
});
