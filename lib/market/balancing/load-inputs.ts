import { minutesByPeriod } from '@/lib/engine/balancing/energy';
import type { Activation, AutomaticRecord, HeldContract, ReserveInputs, Side } from '@/lib/engine/balancing/inputs';
import { orderedEnergyOf } from '@/lib/engine/balancing/ordered-energy';
import { gridOf } from '@/lib/engine/month/grid';
import type { MonthRegister } from '@/lib/engine/month/register';
import { referenceOf } from '@/lib/engine/month/system-periods';
import type { Contract, ContractOperator, Named } from '@/lib/engine/reserves/contract';
import { PRICE_SOURCES, type PriceSource } from '@/lib/engine/rules/catalogue';
import { parametersOn, type ParameterEntry } from '@/lib/engine/rules/parameters';
import { daysOf, type Day, type Month } from '@/lib/engine/time/days';
import { endOfDay, periodStarts, startOfDay } from '@/lib/engine/time/market-time';
import type { Connection } from '@/lib/platform/database/database';
import { activationsWithin } from '../dispatch/activations';
import { contractsOfMonth } from '../reserves/load-contracts';
import { loadParameters } from '../rules/load-rules';
import { currentVersion, loadSeries } from '../series/series-store';
import { daysInForce, loadAgreement, settlingQuarters } from './agreed-record';

const sideOf = (kind: Side['kind'], { id, code, name }: Named): Side => ({ kind, id, code, name });
const operatorSide = (operator: ContractOperator): Side => sideOf(operator.home ? 'home' : 'neighbour', operator);

function held(contract: Contract, days: Day[]): HeldContract {
  const { id, reference, product, requester, connecting, party, up, down, netted } = contract;
  return {
    ...{ id, reference, product, requester: operatorSide(requester) },
    provider: party ? sideOf('party', party) : operatorSide(connecting),
    ...{ inArea: connecting.home, days, mw: { up: up.mw, down: down.mw } },
    ...{
      capacityEur: { up: up.capacityEur, down: down.capacityEur },
      energy: { up: up.energy, down: down.energy },
      netted,
    },
  };
}

/** Only the prices that a factor needs, so that no other price makes a run stale. */
async function loadExchange({ db }: Connection, inputs: ReserveInputs, days: Day[], parameters: ParameterEntry[]) {
  const { contracts, activations, minutes } = inputs;
  const needed = new Set([
    ...activations
      .filter(({ price }) => price.kind === 'factor')
      .flatMap((activation) => minutesByPeriod(activation, minutes).map(({ period }) => period)),
    ...contracts
      .filter(({ product, energy }) => product === 'afrr' && energy.up.kind === 'factor')
      .flatMap((contract) => contract.days.flatMap((day) => periodStarts(day, minutes))),
  ]);
  const exchange: ReserveInputs['exchange'] = {};
  if (needed.size === 0) return exchange;
  const window = { first: days[0]!, last: days.at(-1)!, version: await currentVersion(db) };
  const stored = await loadSeries(db, window, [{ kind: 'prices', subjects: [...PRICE_SOURCES] }]);
  for (const day of days) {
    const series = Object.fromEntries(stored.filter((each) => each.day === day).map((each) => [each.subject, each]));
    const sources = parametersOn(parameters, day).text('reference_sources').split('>') as PriceSource[];
    periodStarts(day, minutes).forEach((start, index) => {
      if (!needed.has(start)) return;
      const { reference: eur, referenceSource: source } = referenceOf(series, sources, index, minutes);
      if (source) exchange[start] = { eur, source };
    });
  }
  return exchange;
}

/** A month's contracts, orders, set-points and prices as they now stand; with `before`, only for its days before that one. */
export async function loadReserveInputs(connection: Connection, month: Month, before?: Day): Promise<ReserveInputs> {
  const { db } = connection;
  const days = daysOf(month).filter((day) => !before || day < before);
  const inForce = days.length === 0 ? [] : await contractsOfMonth(db, month);
  const inputs: ReserveInputs = {
    ...{ month, minutes: 60, interimDays: [], contracts: [], activations: [], records: [], exchange: {} },
  };
  if (inForce.length === 0) return inputs;

  const parameters = await loadParameters(db);
  inputs.minutes = gridOf({ month, days: [], parameters }).minutes;
  inputs.interimDays = days.filter((day) => parametersOn(parameters, day).text('rules') === 'interim');
  const ordered = await activationsWithin(db, { start: startOfDay(days[0]!), end: endOfDay(days.at(-1)!) });
  inputs.activations = ordered
    .filter(({ mw }) => mw > 0)
    .map(({ orderId, protocol, contract, direction, start, end, mw, price, servesOrderId }): Activation => ({
      ...{ orderId, protocol, contractId: contract.id, direction, start, end, mw: String(mw), price },
      passedOn: servesOrderId !== null,
    }));
  const contracts = new Map([...inForce, ...ordered.map(({ contract }) => contract)].map((each) => [each.id, each]));
  for (const contract of contracts.values()) {
    const own = daysInForce(contract, month, before);
    inputs.contracts.push(held(contract, own));
    if (contract.product !== 'afrr' || own.length === 0) continue;
    const agreement = await loadAgreement(db, contract, month);
    const { contractId, basis, versions, unsigned } = agreement;
    const quarters: AutomaticRecord['days'] = await settlingQuarters(connection, agreement, own);
    inputs.records.push({ contractId, basis, versions, unsigned, days: quarters });
  }
  inputs.exchange = await loadExchange(connection, inputs, days, parameters);
  return inputs;
}

/** The part of an imbalance run's register that comes from the portal's own orders. */
export async function loadOrdered(
  connection: Connection,
  month: Month,
  before?: Day,
): Promise<Pick<MonthRegister, 'ordered'>> {
  const ordered = orderedEnergyOf(await loadReserveInputs(connection, month, before));
  if (!ordered) return {};
  const parameters = await loadParameters(connection.db);
  const thresholds = daysOf(month).map((day) => [
    day,
    parametersOn(parameters, day).text('derived_state_threshold_mwh'),
  ]);
  return { ordered: { ...ordered, thresholdMwh: Object.fromEntries(thresholds) } };
}
