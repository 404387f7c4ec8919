import { load } from '@/app/_lib/caller';
import { byAt, ReasonField, Step } from '@/app/_payments/parts';
import { Card, Split, Stack } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { FieldRow, TextField } from '@/components/ui/fields';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { getGuarantees, type PartyGuarantees } from '@/lib/market/guarantees/read-guarantees';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { requestTopUpAction, withdrawTopUpAction } from './actions';
import { alertsOf } from './alerts';
import { CoverUse, DailyCard, ExposureCard, type GuaranteeArea } from './exposure';
import { AddInstrument, InstrumentsCard } from './instruments';
import { LevelCard } from './level';

async function RequestsCard({ position: { requests, topUp, party } }: { position: PartyGuarantees }) {
  if (requests.length === 0) return null;
  const language = await getLanguage();
  const { t, format } = language;
  const withdraw = topUp && (
    <Step small label={t('guarantees.topUp.withdraw')} action={withdrawTopUpAction} hidden={{ partyId: party.id }} />
  );
  return (
    <Card flush title={t('guarantees.topUp.title')} actions={withdraw}>
      <Table
        caption={t('guarantees.topUp.title')}
        rows={requests}
        columns={[
          {
            heading: t('payments.reason'),
            cell: (request) => (
              <>
                {request.reason ?? t('guarantees.topUp.fromLevel')}
                <Aside>{byAt(request, language)}</Aside>
              </>
            ),
          },
          {
            heading: t('guarantees.topUp.target'),
            numeric: true,
            cell: ({ targetAll }) => format.number(targetAll, 2),
          },
          { heading: t('payments.dues.dueOn'), cell: ({ dueOn }) => format.day(dueOn) },
          {
            heading: t('common.status'),
            cell: ({ status }) => (
              <Badge tone={status === 'open' ? 'warn' : 'neutral'}>{t(`guarantees.topUp.${status}`)}</Badge>
            ),
          },
        ]}
      />
    </Card>
  );
}

export const partyGuaranteesPage = (area: GuaranteeArea) =>
  async function PartyGuaranteesPage({ params }: { params: Promise<{ partyId?: string }> }) {
    const [language, position] = await Promise.all([getLanguage(), load(getGuarantees, await params)]);
    const { t, format } = language;
    const own = area === '/portal';
    const title = t('payments.nav.guarantees');
    const trail = own ? undefined : [{ href: `${area}/guarantees`, label: title }];
    if (!position) return <PageHeader title={title} trail={trail} lead={t('guarantees.notNeeded')} />;
    const { party, exposure, coverAll, requiredAll, shortfallAll, use } = position;
    const lek = (amount: string) => format.money(amount, 'ALL');
    const actions = (
      <>
        <Step label={t('guarantees.topUp.request')} action={requestTopUpAction} hidden={{ partyId: party.id }}>
          <FieldRow>
            <TextField
              name="targetAll"
              inputMode="decimal"
              label={t('guarantees.topUp.target')}
              defaultValue={shortfallAll === '0.00' ? undefined : requiredAll}
            />
            <TextField name="dueOn" type="date" label={t('guarantees.topUp.dueOn')} />
          </FieldRow>
          <ReasonField />
        </Step>
        <AddInstrument position={position} own={own} />
      </>
    );
    return (
      <>
        <PageHeader
          title={own ? title : party.name}
          lead={own && t('guarantees.lead.own')}
          trail={trail}
          actions={actions}
        />
        {alertsOf(position, language).map((alert) => (
          <Notice key={alert.title} tone={alert.urgent ? 'bad' : 'warn'} title={alert.title}>
            {alert.note}
          </Notice>
        ))}
        <Figures
          items={[
            {
              label: t('guarantees.exposure.title'),
              value: exposure.totalAll ? lek(exposure.totalAll) : t('guarantees.exposure.noRate'),
              note: exposure.totalAll?.startsWith('-') && t('guarantees.exposure.inCredit'),
            },
            {
              label: t('guarantees.cover'),
              value: lek(coverAll),
              note: shortfallAll !== '0.00' && t('guarantees.shortBy', { amount: lek(shortfallAll) }),
            },
            { label: t('guarantees.used'), value: <CoverUse use={use} /> },
            { label: t('guarantees.level.title'), value: lek(requiredAll) },
          ]}
        />
        <Split>
          <Stack>
            <DailyCard days={position.days} />
            <ExposureCard area={area} exposure={exposure} />
            <InstrumentsCard position={position} />
            <RequestsCard position={position} />
          </Stack>
          <LevelCard position={position} />
        </Split>
      </>
    );
  };
