import { eicCheckCharacter } from '@/lib/engine/quantities/identifiers';
import { addContract, addVirtualLine } from '@/lib/market/reserves/change-contracts';
import { decideUnit, registerUnit } from '@/lib/market/reserves/change-units';
import { agreeNtc, setUpBorders } from './borders';
import { save } from './small-market';

export const eicOf = (start) => start.padEnd(15, '0') + eicCheckCharacter(start.padEnd(15, '0'));

export const TERMS = {
  ...{ product: 'mfrr', upMw: 50, downMw: 25, capacityUpEur: '0', capacityDownEur: '0' },
  ...{ pricing: 'factor', energyUp: '1.2', energyDown: '0.5' },
};

/** A unit of 0 to 200 MW at 20 MW a minute, approved. */
export async function addUnit({ admin }, provider, name, more = {}) {
  const limits = { minMw: '0', maxMw: '200', rampUpMwMin: '20', rampDownMwMin: '20' };
  const { id } = await registerUnit(provider, { name, products: ['afrr', 'mfrr', 'rr'], ...limits, ...more });
  await decideUnit(admin, { id, decision: 'approved' });
  return id;
}

/**
 * The providers ALFA and BETA, a party GAMA that is none, 400 MW each way to Kosovo, and the mFRR contracts of the
 * procedure's example 6. `market.as` makes the callers.
 */
export async function setUpReserves(market, validFrom, validTo) {
  const { admin } = market;
  const parties = [`ALFA,Alfa Made-up,yes,${eicOf('99XALFA')}`, 'BETA,Beta Made-up,yes,', 'GAMA,Gama Made-up,no,'];
  await save(
    admin,
    'parties',
    ['code,name,provider,eic,kind,valid_from', ...parties.map((row) => `${row},generator,2020-01-01`)].join('\n'),
  );
  await setUpBorders(market, { neighbours: ['XK', 'ME'] });
  await agreeNtc(market, { border: 'XK', flow: 'both', first: validFrom, last: validTo, mw: 400 });
  const [alfa, beta] = [await market.as('participant_trader', 'ALFA'), await market.as('participant_trader', 'BETA')];
  const [ost, kostt] = [await market.as('dispatcher'), await market.as('neighbour', 'XK')];
  const units = {
    home: await addUnit(market, alfa, 'Alfa 1'),
    abroad: await addUnit(market, alfa, 'Alfa 2', { eic: eicOf('99WALFA2') }),
    beta: await addUnit(market, beta, 'Beta 1'),
  };
  const line = await addVirtualLine(admin, {
    name: 'AL–XK mFRR',
    eic: eicOf('99TMFRR'),
    neighbour: 'XK',
    product: 'mfrr',
  });
  const contract = async (reference, terms) =>
    (await addContract(admin, { reference, requester: 'AL', connecting: 'AL', validFrom, validTo, ...TERMS, ...terms }))
      .id;
  const contracts = {
    alfa: await contract('ALFA-1', { party: 'ALFA', unitIds: [units.home], main: true }),
    beta: await contract('BETA-1', {
      party: 'BETA',
      unitIds: [units.beta],
      upMw: 23,
      pricing: 'fixed',
      energyUp: '70',
      energyDown: '20',
    }),
    tsoBsp: await contract('KOSTT-ALFA', {
      requester: 'XK',
      party: 'ALFA',
      unitIds: [units.abroad],
      upMw: 197,
      downMw: 90,
      energyUp: '1.35',
    }),
    tsoTso: await contract('KOSTT-OST', { requester: 'XK', upMw: 73, downMw: 35 }),
  };
  return { alfa, beta, ost, kostt, units, lineId: line.id, contract, contracts };
}
