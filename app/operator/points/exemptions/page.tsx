import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangeDialog, loadPartyOptions, PublishedNote } from '@/app/_lib/register-parts';
import { PartyLink, stretchColumns } from '@/components/registers/columns';
import { StretchFields } from '@/components/registers/fields';
import { Card } from '@/components/ui/card';
import { SelectField, TextField } from '@/components/ui/fields';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Table, type Column } from '@/components/ui/table';
import { listExemptions } from '@/lib/market/metering/exemptions';
import type { ExemptionRow } from '@/lib/market/metering/load-exemptions';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { addExemptionAction, editExemptionAction, removeExemptionAction } from './actions';

export const generateMetadata = titled('metering.exemptions.title');

async function TermsFields({ exemption }: { exemption?: ExemptionRow }) {
  const { t } = await getLanguage();
  return (
    <>
      <TextField
        name="basis"
        label={t('metering.exemptions.basis')}
        hint={t('metering.exemptions.basisHint')}
        defaultValue={exemption?.basis}
      />
      <StretchFields stretch={exemption} />
      <PublishedNote />
    </>
  );
}

async function ExemptionActions({ exemption }: { exemption: ExemptionRow }) {
  const { t } = await getLanguage();
  const { id, producer } = exemption;
  const common = { small: true, hidden: { id }, title: t('metering.exemptions.of', { producer }) };
  return (
    <>
      <ChangeDialog {...common} look="quiet" trigger={t('common.edit')} action={editExemptionAction}>
        <TermsFields exemption={exemption} />
      </ChangeDialog>
      <ChangeDialog {...common} look="danger" trigger={t('common.remove')} action={removeExemptionAction}>
        <p>{t('metering.exemptions.removeConsequence')}</p>
        <PublishedNote />
      </ChangeDialog>
    </>
  );
}

export default async function ExemptionsPage(props: RouteProps) {
  const [language, address] = await Promise.all([getLanguage(), addressOf('/operator/points/exemptions', props)]);
  const { t } = language;
  const [exemptions, parties] = await Promise.all([load(listExemptions, address.query), loadPartyOptions()]);
  const partyColumn = (side: 'producer' | 'taker'): Column<ExemptionRow> => ({
    heading: t(`metering.exemptions.${side}`),
    cell: (row) => <PartyLink of={{ partyId: row[`${side}Id`], party: row[side], partyName: row[`${side}Name`] }} />,
  });
  return (
    <>
      <PageHeader
        title={t('metering.exemptions.title')}
        lead={t('metering.exemptions.lead')}
        trail={[{ href: '/operator/points', label: t('site.nav.points') }]}
        actions={
          <ChangeDialog look="primary" title={t('metering.exemptions.add')} action={addExemptionAction}>
            <SelectField name="producer" label={t('metering.exemptions.producer')} options={parties} />
            <SelectField name="taker" label={t('metering.exemptions.taker')} options={parties} />
            <TermsFields />
          </ChangeDialog>
        }
      />
      <Card flush>
        <ListFilters address={address} search={t('registers.points.search')} />
        <Table
          caption={t('metering.exemptions.title')}
          rows={exemptions.items}
          empty={t(address.query.q ? 'common.noMatch' : 'metering.exemptions.empty')}
          columns={[
            partyColumn('producer'),
            partyColumn('taker'),
            { heading: t('metering.exemptions.basis'), cell: ({ basis }) => basis },
            ...stretchColumns(exemptions.today, language),
            { heading: t('registers.actions'), actions: true, cell: (row) => <ExemptionActions exemption={row} /> },
          ]}
        />
        <Pager address={address} page={exemptions} />
      </Card>
    </>
  );
}
