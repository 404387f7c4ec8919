import { userMay } from '@/app/_lib/caller';
import { hrefOf, type Address } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Pager } from '@/components/ui/list-controls';
import { Badge } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { isGap, type FindingKind, type FindingSummary } from '@/lib/engine/month/findings';
import type { FileKind } from '@/lib/formats/read-result';
import type { Readiness } from '@/lib/market/settlement/get-readiness';
import { reasonOfFinding } from '@/lib/market/settlement/gaps';
import { pageNumberOf, slicePage } from '@/lib/market/use-case/paging';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { confirmNoneAction } from '../actions';

/** Each finding is put right by a file, or on a page of the registers. */
const REMEDIES: Record<FindingKind, { upload: FileKind } | { page: string }> = {
  parameter: { page: '/operator/parameters' },
  reference: { upload: 'prices' },
  fallbackPrice: { upload: 'prices' },
  ace: { upload: 'ace' },
  system: { upload: 'system' },
  systemVaries: { upload: 'system' },
  reading: { upload: 'meter' },
  profile: { upload: 'meter' },
  spread: { upload: 'meter' },
  position: { upload: 'positions' },
  unmatched: { upload: 'positions' },
  orders: { upload: 'orders' },
  derived: { upload: 'system' },
  setPoints: { page: '/operator/set-points' },
  ordersFromFile: { page: '/operator/set-points' },
  ordersReplaced: { page: '/operator/dispatch' },
  ordersTwice: { page: '/operator/dispatch' },
  leader: { page: '/operator/groups' },
  strayReading: { page: '/operator/points' },
  unregistered: { page: '/operator/parties' },
};

async function Remedy({ month, finding: { kind, party, days } }: { month: string; finding: FindingSummary }) {
  const { t, format } = await getLanguage();
  const remedy = REMEDIES[kind];
  if ('page' in remedy) {
    return (
      <ButtonLink small href={remedy.page}>
        {t('settlement.readiness.fix')}
      </ButtonLink>
    );
  }
  const { upload } = remedy;
  return (
    <div className="flex justify-end gap-1.5">
      {party && kind !== 'unmatched' && (upload === 'positions' || upload === 'orders') && (
        <Dialog
          small
          trigger={t('settlement.readiness.confirmNone')}
          title={t(`settlement.readiness.confirmTitle.${upload}`, { party })}
        >
          <p>{t('settlement.readiness.confirmHelp', { days: format.dayList(days) })}</p>
          <Form
            action={confirmNoneAction}
            submit={t('settlement.readiness.confirm')}
            hidden={{ month, party, kind: upload }}
          >
            <TextField name="reason" label={t('uploads.reason')} />
          </Form>
        </Dialog>
      )}
      <ButtonLink small href={`/operator/uploads/new?kind=${upload}`}>
        {t('settlement.readiness.upload')}
      </ButtonLink>
    </div>
  );
}

export async function Findings({ readiness, address }: { readiness: Readiness; address: Address }) {
  const language = await getLanguage();
  const { t } = language;
  const { party } = address.query;
  const findings = readiness.findings.filter((finding) => !party || finding.party === party);
  const page = slicePage(findings, pageNumberOf(address.query));
  return (
    <Card
      flush
      title={t('settlement.readiness.findings')}
      lead={party && t('settlement.readiness.only', { party })}
      actions={
        party && (
          <ButtonLink small href={hrefOf(address, { party: undefined, page: undefined })}>
            {t('settlement.readiness.showAll')}
          </ButtonLink>
        )
      }
    >
      <Table
        caption={t('settlement.readiness.findings')}
        rows={page.items.map((finding) => ({ ...finding, id: `${finding.kind} ${finding.party} ${finding.subject}` }))}
        empty={t('settlement.readiness.none')}
        columns={[
          {
            heading: t('common.status'),
            cell: (finding) => (
              <Badge tone={isGap(finding) ? 'bad' : 'warn'}>
                {t(isGap(finding) ? 'settlement.readiness.blocks' : 'settlement.readiness.marked')}
              </Badge>
            ),
          },
          {
            heading: t('settlement.readiness.what'),
            cell: (finding) => describeReason(reasonOfFinding(finding), language),
          },
          (await userMay('data.write')) && {
            heading: t('settlement.readiness.fix'),
            actions: true,
            cell: (finding) => <Remedy month={readiness.month} finding={finding} />,
          },
        ]}
      />
      <Pager address={address} page={page} />
    </Card>
  );
}
