import { isNotice } from '@/lib/engine/groups/change';
import type { AnnexBlock } from '@/lib/formats/annex/annex-content';
import { overlapping } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Language } from '@/lib/platform/i18n/translator';
import { createRegistration } from '../registrations/registration';
import type { Context } from '../use-case/use-case';
import { announce } from './announce';
import type { GroupRequest } from './requests';

const loadParties = (db: Db, { involved, wishedOn }: GroupRequest) =>
  db.party.findMany({
    where: { code: { in: involved } },
    include: {
      assignments: {
        where: overlapping(wishedOn, wishedOn),
        select: { point: true },
        orderBy: { point: { code: 'asc' } },
      },
    },
  });

type Party = Awaited<ReturnType<typeof loadParties>>[number];

function identityOf(party: Party, { t }: Language): AnnexBlock {
  const number = party.nipt || !party.registrationNumber ? 'nipt' : 'registrationNumber';
  const names = ['name', 'address', number, 'eic', 'licenceNumber'] as const;
  return { fields: names.map((name) => [t(`applications.field.${name}`), party[name] ?? '–']) };
}

function pointsOf({ assignments }: Party, { t }: Language): AnnexBlock {
  if (assignments.length === 0) return { text: t('groups.annex.noPoints') };
  return {
    columns: [t('metering.point'), t('registers.name'), t('registers.points.direction')],
    rows: assignments.map(({ point }) => [point.code, point.name, t(`registers.points.directions.${point.direction}`)]),
  };
}

function writeAnnex(request: GroupRequest, partyOf: (code: string) => Party, language: Language) {
  const { t, format } = language;
  const { kind, before, after, groupName: group } = request;
  const agrees = !isNotice(kind) && after.leader !== null;
  const named = request.parties.map((code) => partyOf(code).name).join('; ');
  const values = { group, proposer: partyOf(request.proposer).name, parties: named, count: request.parties.length };
  const blocks: AnnexBlock[] = [
    {
      fields: [
        [t('registers.groups.group'), group],
        [t('groups.annex.subject'), t(`groups.summary.${kind}`, values)],
        [t('groups.wishedOn'), format.day(request.wishedOn)],
      ],
    },
    { text: t(agrees ? 'groups.annex.opening' : 'groups.annex.noticeOpening') },
    ...(agrees ? after : before).members.flatMap((code, index) => [
      { heading: t('groups.annex.party', { number: index + 1, code }) },
      identityOf(partyOf(code), language),
      // A notice is drawn up at one party's word, so it must not show that party the others' points.
      ...(agrees ? [pointsOf(partyOf(code), language)] : []),
    ]),
    { heading: t(agrees ? 'groups.annex.agreement' : 'groups.annex.notice') },
    ...(agrees
      ? [{ text: t('groups.annex.agree') }, identityOf(partyOf(after.leader!), language)]
      : [{ text: t(kind === 'dissolve' ? 'groups.annex.dissolves' : 'groups.annex.leaves', values) }]),
    { text: t('groups.annex.effect') },
  ];
  return { title: t('groups.annex.title'), blocks };
}

/** IBR 5(3): freezes the request's Annex C with the registers as they are now, and asks for the signatures. */
export async function drawUpAnnex(context: Context, request: GroupRequest): Promise<void> {
  const { db } = context;
  const parties = await loadParties(db, request);
  const partyOf = (code: string): Party => parties.find((party) => party.code === code)!;
  const { id: registrationId } = await createRegistration(
    context,
    {
      annex: 'C',
      subject: request.groupName,
      signers: request.signers.map(partyOf).map(({ id, name }) => ({ key: id, name })),
      write: (language) => writeAnnex(request, partyOf, language),
    },
    { partyIds: parties.map(({ id }) => id) },
  );
  await db.groupRequest.update({ where: { id: request.id }, data: { status: 'signing', registrationId } });
  await announce(context, request, request.signers, 'sign');
}
