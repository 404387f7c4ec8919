import { forbidden } from 'next/navigation';
import { getCaller, load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { curtailRightsAction, previewCurtailmentAction } from '@/app/_rights/actions';
import { Refund } from '@/app/_rights/curtailments-page';
import { PartyName } from '@/app/_rights/frame';
import { DirectionFields, MwField, SpanFields } from '@/components/capacity/fields';
import { spanText } from '@/components/capacity/wording';
import { hrefOf, type Address } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { listBorders } from '@/lib/market/borders/list-borders';
import { previewCurtailment } from '@/lib/market/rights/curtail-rights';
import { isRefusal } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('rights.curtail.open');

async function Consequence({
  address,
  plan,
}: {
  address: Address;
  plan: Awaited<ReturnType<typeof previewCurtailment>>;
}) {
  const { t, format } = await getLanguage();
  const nominationCutMwh = plan.parties.reduce((sum, each) => sum + each.nominationCutMwh, 0);
  const hidden = Object.fromEntries(
    Object.entries({ ...address.query, digest: plan.digest }).map(([name, value]) => [name, value ?? '']),
  );
  return (
    <Card
      flush
      title={`${t('rights.curtail.consequence')}: ${plan.direction}, ${spanText(plan, format)}`}
      lead={`${t('rights.curtail.limit')}: ${format.number(plan.limitMw)}. ${t('rights.reason')}: ${address.query.reason}`}
      actions={<ButtonLink href={hrefOf(address, { preview: undefined })}>{t('rights.curtail.change')}</ButtonLink>}
    >
      <Table
        caption={t('rights.curtail.consequence')}
        rows={plan.parties}
        columns={[
          { heading: t('common.party'), cell: ({ party }) => <PartyName party={party} />, total: t('common.total') },
          {
            heading: t('rights.curtail.before'),
            numeric: true,
            cell: ({ heldMw }) => format.number(heldMw),
            total: format.number(plan.heldMw),
          },
          {
            heading: t('rights.curtail.after'),
            numeric: true,
            cell: ({ keptMw }) => format.number(keptMw),
            total: format.number(plan.keptMw),
          },
          {
            heading: t('rights.curtail.cut'),
            numeric: true,
            cell: ({ cutMwh }) => format.number(cutMwh),
            total: format.number(plan.cutMwh),
          },
          {
            heading: t('rights.curtail.nominationCut'),
            numeric: true,
            cell: (row) => format.number(row.nominationCutMwh),
            total: format.number(nominationCutMwh),
          },
          {
            heading: t('rights.curtail.refund'),
            numeric: true,
            cell: (row) => <Refund of={row} />,
            total: <Refund of={plan} />,
          },
        ]}
      />
      <div className="border-t border-line p-4">
        <Form action={curtailRightsAction} look="danger" submit={t('rights.curtail.confirm')} hidden={hidden}>
          <Notice tone="warn">{t('rights.curtail.final')}</Notice>
        </Form>
      </div>
    </Card>
  );
}

/** `null` where the address no longer makes a curtailment. The form then says why, once it is sent again. */
async function planOf({ query }: Address) {
  try {
    return await previewCurtailment(await getCaller(), query as Parameters<typeof previewCurtailment>[1]);
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  }
}

export default async function NewCurtailmentPage(props: RouteProps) {
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf('/operator/rights/curtailments/new', props)]);
  const { borders, today } = await load(listBorders, {});
  if (!(await userMay('rights.curtail'))) forbidden();
  const {
    preview,
    border,
    flow,
    firstDay = today,
    lastDay = today,
    fromHour,
    untilHour,
    limitMw,
    reason,
  } = address.query;
  const plan = preview ? await planOf(address) : null;
  return (
    <>
      <PageHeader
        title={t('rights.curtail.open')}
        lead={t('rights.curtail.lead')}
        trail={[{ href: '/operator/rights/curtailments', label: t('rights.tab.curtailments') }]}
      />
      {plan ? (
        <Consequence address={address} plan={plan} />
      ) : (
        <div className="max-w-xl">
          <Card>
            <Form action={previewCurtailmentAction} submit={t('rights.curtail.preview')}>
              <DirectionFields borders={borders} border={border} flow={flow} />
              <SpanFields {...{ firstDay, lastDay, fromHour, untilHour }} />
              <MwField
                name="limitMw"
                label={t('rights.curtail.limit')}
                hint={t('rights.curtail.limitHint')}
                defaultValue={limitMw}
              />
              <TextField
                name="reason"
                label={t('rights.reason')}
                hint={t('rights.curtail.reasonHint')}
                defaultValue={reason}
                autoComplete="off"
              />
            </Form>
          </Card>
        </div>
      )}
    </>
  );
}
