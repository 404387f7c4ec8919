import { bandColumns } from '@/components/reserves/parts';
import type { Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { CheckField, FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Pager } from '@/components/ui/list-controls';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { getReserveDesk, listReserveContracts, listReserveUnits } from '@/lib/market/reserves/read-reserves';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from '../_lib/caller';
import { addContractAction } from './actions';
import { ContractActions } from './contract-actions';
import { TermFields } from './term-fields';

const optionsOf = (named: { code: string; name: string }[]) =>
  named.map(({ code, name }) => ({ value: code, label: name }));

async function NewContract() {
  const [{ t }, desk, units] = await Promise.all([getLanguage(), load(getReserveDesk, {}), load(listReserveUnits, {})]);
  const approved = units.filter(({ status }) => status === 'approved');
  return (
    <Dialog look="primary" trigger={t('reserves.contracts.add')} title={t('reserves.contracts.add')}>
      <Form action={addContractAction} submit={t('common.save')}>
        <TextField name="reference" label={t('reserves.contracts.reference')} maxLength={60} autoComplete="off" />
        <FieldRow>
          {(['requester', 'connecting'] as const).map((name) => (
            <SelectField
              key={name}
              name={name}
              label={t(`dispatch.side.${name}`)}
              hint={t(`reserves.contracts.${name}Hint`)}
              blank={false}
              options={optionsOf(desk.operators)}
            />
          ))}
        </FieldRow>
        <SelectField
          name="party"
          label={t('reserves.provider')}
          blank={t('reserves.contracts.noParty')}
          options={optionsOf(desk.providers)}
        />
        <TermFields units={approved.map(({ id, name, party }) => ({ value: id, label: `${name} (${party.code})` }))} />
        <TextField
          optional
          name="maxOrderMinutes"
          label={t('reserves.contracts.maxOrder')}
          inputMode="numeric"
          autoComplete="off"
        />
        <CheckField name="main" label={t('reserves.contracts.main')} />
        <CheckField name="apart" label={t('reserves.contracts.apart')} hint={t('reserves.contracts.apartHint')} />
        <p className="text-muted">{t('reserves.contracts.final')}</p>
      </Form>
    </Dialog>
  );
}

export async function ContractsView({ address }: { address: Address }) {
  const [language, contracts] = await Promise.all([getLanguage(), load(listReserveContracts, address.query)]);
  const { t, format } = language;
  const manages = await userMay('reserves.manage');
  const notesOf = ({ main, netted, product, maxOrderMinutes, corrected }: (typeof contracts.items)[number]) =>
    [
      corrected && t('reserves.contracts.corrected'),
      main && t('reserves.contracts.main'),
      product === 'afrr' && t(netted ? 'reserves.contracts.netted' : 'reserves.contracts.apart'),
      maxOrderMinutes && t('reserves.contracts.longest', { minutes: String(maxOrderMinutes) }),
    ]
      .filter(Boolean)
      .join(' · ');
  return (
    <Card
      flush
      title={t('reserves.contracts.title')}
      lead={t('reserves.contracts.lead')}
      actions={manages && <NewContract />}
    >
      <Table
        caption={t('reserves.contracts.title')}
        rows={contracts.items}
        empty={t('reserves.contracts.empty')}
        columns={[
          {
            heading: t('reserves.contracts.contract'),
            cell: (row) => (
              <>
                <span className="font-medium">{row.reference}</span>{' '}
                {row.voided && <Badge tone="bad">{t('reserves.contracts.voided')}</Badge>}
                <Aside>{notesOf(row)}</Aside>
              </>
            ),
          },
          { heading: t('reserves.productLabel'), cell: ({ product }) => t(`reserves.product.${product}`) },
          {
            heading: t('reserves.provider'),
            cell: ({ provider, units }) => (
              <>
                {provider.name}
                <Aside>{units.join('; ')}</Aside>
              </>
            ),
          },
          {
            heading: t('reserves.contracts.for'),
            cell: ({ requester, model }) => (
              <>
                {requester.name}
                <Aside>{t(`reserves.model.${model}`)}</Aside>
              </>
            ),
          },
          { heading: t('common.period'), cell: ({ validFrom, validTo }) => format.days(validFrom, validTo) },
          ...bandColumns(language),
          manages && {
            ...{ heading: t('reserves.actions'), actions: true },
            cell: (row) => !row.voided && <ContractActions contract={row} today={contracts.today} />,
          },
        ]}
      />
      <Pager address={address} page={contracts} />
    </Card>
  );
}
