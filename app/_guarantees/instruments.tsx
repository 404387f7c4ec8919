import { userMay } from '@/app/_lib/caller';
import { ReasonField, Step } from '@/app/_payments/parts';
import { InstrumentForm } from '@/components/guarantees/instrument-form';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { ATTACHMENT_LIMITS } from '@/lib/formats/annex/attachment-type';
import { MIB } from '@/lib/formats/limits';
import { GUARANTEE_KINDS } from '@/lib/market/guarantees/change-instruments';
import type { Instrument } from '@/lib/market/guarantees/instruments';
import type { PartyGuarantees } from '@/lib/market/guarantees/read-guarantees';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { decideGuaranteeAction } from './actions';

const TONES = {
  submitted: 'info',
  rejected: 'bad',
  future: 'info',
  active: 'good',
  expired: 'neutral',
  released: 'neutral',
} as const;

const OUTCOMES: Partial<Record<Instrument['status'], ('accepted' | 'rejected' | 'released')[]>> = {
  submitted: ['accepted', 'rejected'],
  active: ['released'],
  future: ['released'],
};

export async function AddInstrument({ position, own }: { position: PartyGuarantees; own: boolean }) {
  if (!(await userMay(own ? 'money.claim' : 'money.write'))) return null;
  const { t } = await getLanguage();
  const label = t(`guarantees.instrument.${own ? 'submit' : 'record'}`);
  const size = String(ATTACHMENT_LIMITS.bytes / MIB);
  const kinds = GUARANTEE_KINDS.map((value) => ({ value, label: t(`guarantees.instrument.${value}`) }));
  const words = {
    file: t('guarantees.instrument.file'),
    hint: t('guarantees.instrument.fileHint', { size }),
    submit: label,
    noFile: t('capacity.table.noFile'),
    tooLarge: t('applications.files.tooLarge', { limit: size }),
    lost: t('capacity.table.lost'),
  };
  return (
    <Dialog look="primary" trigger={label} title={label}>
      <InstrumentForm partyId={position.party.id} maxBytes={ATTACHMENT_LIMITS.bytes} words={words}>
        {own && <p>{t('guarantees.instrument.submitText')}</p>}
        <FieldRow>
          <SelectField name="kind" label={t('guarantees.instrument.kind')} options={kinds} blank={false} />
          <TextField name="amountAll" inputMode="decimal" label={t('guarantees.instrument.amount')} />
          <TextField name="issuer" label={t('guarantees.instrument.issuer')} />
          <TextField name="reference" label={t('guarantees.instrument.reference')} autoComplete="off" />
          <TextField name="validFrom" type="date" label={t('common.validFrom')} defaultValue={position.today} />
          <TextField
            name="validTo"
            type="date"
            label={t('common.validTo')}
            hint={t('guarantees.instrument.validToHint')}
          />
        </FieldRow>
      </InstrumentForm>
    </Dialog>
  );
}

export async function InstrumentsCard({ position }: { position: PartyGuarantees }) {
  const { t, format } = await getLanguage();
  const lek = (amount: string) => format.money(amount, 'ALL');
  const decisions = ({ id, status, amountAll, reference }: Instrument) =>
    OUTCOMES[status]?.map((outcome) => (
      <Step
        key={outcome}
        small
        look="quiet"
        label={t(`guarantees.decide.${outcome}`)}
        title={`${t(`guarantees.decide.${outcome}`)}: ${reference}`}
        text={t(`guarantees.decide.${outcome}Text`, {
          amount: lek(amountAll),
          required: lek(position.requiredAll),
          cover: lek(position.coverAll),
        })}
        action={decideGuaranteeAction}
        hidden={{ id, outcome }}
      >
        {outcome !== 'accepted' && <ReasonField />}
      </Step>
    ));
  return (
    <Card flush title={t('guarantees.instrument.title')}>
      <Table
        caption={t('guarantees.instrument.title')}
        rows={position.instruments}
        empty={t('guarantees.instrument.empty')}
        columns={[
          {
            heading: t('guarantees.instrument.file'),
            cell: ({ id, reference, kind, issuer }) => (
              <>
                <a className="link" href={`/files/guarantees/${id}`}>
                  {reference}
                </a>
                <Aside>{`${t(`guarantees.instrument.${kind}`)} · ${issuer}`}</Aside>
              </>
            ),
          },
          {
            heading: t('guarantees.instrument.validity'),
            cell: ({ validFrom, validTo }) =>
              validTo ? format.days(validFrom, validTo) : t('rules.published.from', { day: format.day(validFrom) }),
          },
          {
            heading: t('guarantees.instrument.amount'),
            numeric: true,
            cell: ({ amountAll }) => format.number(amountAll, 2),
          },
          {
            heading: t('common.status'),
            cell: ({ status, decision }) => (
              <>
                <Badge tone={TONES[status]}>{t(`guarantees.status.${status}`)}</Badge>
                <Aside>{decision?.reason}</Aside>
              </>
            ),
          },
          (await userMay('money.write')) && { heading: t('payments.actions'), actions: true, cell: decisions },
        ]}
      />
    </Card>
  );
}
