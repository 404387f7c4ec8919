import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import { z } from 'zod';
import { parseFields } from '@/lib/market/use-case/fields';
import { isRefusal } from '@/lib/market/use-case/refusal';
import { may } from '@/lib/platform/access/roles';
import { findObjects } from './objects';
import { rolledBack } from './rolled-back';
import { filler, OF_AN_AUCTION, SPECIAL, TAKEN_BY } from './subjects';
import { useCases } from './use-cases';

const NAMES_AN_OBJECT = /^(id|ids|key|contract|(?!party|serves|group|registration|request)\w+Id)$/;

const fieldsOf = ({ input }) => Object.keys(z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' }).properties);
const jsonOf = (value) => JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? String(each) : each)) ?? '';

/** All that somebody from outside OST can call once signed in. */
const open = useCases
  .filter(([, { permission }]) => permission !== 'public')
  .filter(([, { permission }]) => may('participant_admin', permission) || may('neighbour', permission))
  .map(([name, useCase]) => ({ name, useCase, fields: fieldsOf(useCase) }));

/** What the demo lacks: an open sign-in, two parties' drafts of an application, and a neighbour's user without an operator. */
async function complete(db) {
  const { fileId, kind } = await db.attachment.findFirstOrThrow({ where: { applicationId: { not: null } } });
  const createdAt = new Date();
  for (const email of ['admin@zana.example', 'admin@kandili.example']) {
    const { id: userId, partyId } = await db.user.findUniqueOrThrow({ where: { email } });
    await db.session.create({
      data: { userId, address: '', userAgent: '', offeredSecret: '', createdAt, expiresAt: new Date(+createdAt + 1e7) },
    });
    const attachments = { create: { fileId, kind, createdAt } };
    await db.application.create({
      data: { partyId, locale: 'en', annexes: ['A2'], draft: {}, createdAt, attachments },
    });
  }
  return db.user.create({ data: { email: 'new@neighbour.example', name: 'New', role: 'neighbour', createdAt } });
}

async function prepare({ db, sql, as, attempt }) {
  const unplaced = await complete(db);
  const { objects, headOf } = await findObjects(sql);
  // A group's leader, its member, a supplier, the operator that reads the meters, and neighbours with and without a border.
  const people = [...['ZANA', 'FLOCKA', 'KANDILI', 'RRJETA', 'ME', 'XK'].map(headOf), unplaced];
  const strangers = [];
  for (const person of people) strangers.push({ code: person.code ?? 'no operator', caller: await as(person) });

  function inputOf({ name, useCase }, values) {
    const input = { ...filler(objects.run), ...values, ...SPECIAL[name] };
    expect.soft(parseFields(useCase.input, input).reasons, name).toBeUndefined();
    return input;
  }
  const outcome = ({ useCase }, caller, input) =>
    attempt(() => useCase(caller, input)).then(
      (result) => ({ result }),
      (error) => (isRefusal(error) ? { refused: error.kind } : Promise.reject(error)),
    );
  const strangersTo = ({ owners }, { useCase }) =>
    strangers.filter(({ code, caller }) => !owners.includes(code) && may(caller.actor.role, useCase.permission));
  return { objects, as, inputOf, outcome, strangers, strangersTo };
}

/** Its owner gets as far as the object, and to everybody else it is not there. */
async function byId({ objects, as, inputOf, outcome, strangersTo }, faults) {
  for (const [kind, names] of Object.entries(TAKEN_BY)) {
    const { owner, owners, ...object } = objects[kind];
    const { id } = object;
    const ids = { ids: [id], userId: id, tokenId: id, sessionId: id, delegationId: id, statementId: id };
    for (const each of names.split(' ').map((name) => open.find((other) => other.name === name))) {
      const input = inputOf(each, { ...ids, ...object });
      const own = await outcome(each, await as(owner), input);
      if (own.refused === 'notFound') faults.push(`${each.name} hides the ${kind} from its owner`);
      for (const { code, caller } of strangersTo({ owners }, each)) {
        const { refused = 'done' } = await outcome(each, caller, input);
        // Some are refused whatever they ask for, which tells them as little.
        const always =
          refused === 'forbidden' &&
          (await outcome(each, caller, { ...input, id: crypto.randomUUID() })).refused === refused;
        if (refused !== 'notFound' && !always)
          faults.push(`${each.name} with ${owner.code}’s ${kind}, by ${code}: ${refused}`);
      }
    }
  }
}

/** To name another party or border is refused, finds nothing, or gives just what not naming it gives. */
async function byName({ objects, inputOf, outcome, strangers }, faults) {
  const { id, code } = objects.party;
  const naming = { for: code, party: code, partyId: id, account: `brp:${code}`, border: 'ME' };
  // A schedule file names its party itself: see tests/market/documents.
  const elsewhere = [...TAKEN_BY.border.split(' '), 'receiveScheduleFile'];
  for (const each of open.filter(({ name }) => !elsewhere.includes(name))) {
    const base = OF_AN_AUCTION.includes(each.name) ? { id: objects.auction.id } : {};
    const values = { ...naming, ...(each.name === 'getCompany' && { id }) };
    for (const field of each.fields.filter((name) => name in values)) {
      const { caller } = strangers.find((one) => one.code === (field === 'border' ? 'XK' : 'KANDILI'));
      if (!may(caller.actor.role, each.useCase.permission)) continue;
      const named = await outcome(each, caller, inputOf(each, { ...base, [field]: values[field] }));
      if (named.refused === 'notFound' || named.result?.items?.length === 0) continue;
      if (!isDeepStrictEqual(named, await outcome(each, caller, inputOf(each, base))) || field === 'for')
        faults.push(`${each.name} with another’s ${field}: ${named.refused ?? 'done'}`);
    }
  }
}

/** No list or overview holds the id of another's object. A party's id and the notice board are for all to see. */
async function inLists({ objects, outcome, strangers }, faults) {
  const { party: _, boardNotice: __, ...owned } = objects;
  const lists = open.filter(({ useCase }) => useCase.kind === 'query' && !parseFields(useCase.input, {}).reasons);
  for (const { code, caller } of strangers.filter((each) =>
    ['FLOCKA', 'KANDILI', 'XK', 'no operator'].includes(each.code),
  ))
    for (const each of lists) {
      const text = jsonOf((await outcome(each, caller, {})).result);
      for (const [kind, { id, owners }] of Object.entries(owned))
        if (typeof id === 'string' && owners && !owners.includes(code) && text.includes(id))
          faults.push(`${each.name} shows ${code} another’s ${kind}`);
    }
}

/** Calls every use case that takes an object or names a party, on a filled demo, as those whom it does not concern. */
export async function expectPartiesApart(portal) {
  const listed = [...Object.values(TAKEN_BY).flatMap((names) => names.split(' ')), ...OF_AN_AUCTION, 'getCompany'];
  const taking = open.filter(({ fields }) => fields.some((field) => NAMES_AN_OBJECT.test(field)));
  expect.soft(taking.map(({ name }) => name).filter((name) => !listed.includes(name))).toEqual([]);
  const faults = [];
  await rolledBack(portal, async (market) => {
    const stage = await prepare(market);
    for (const check of [byId, byName, inLists]) await check(stage, faults);
  });
  expect(faults).toEqual([]);
}
