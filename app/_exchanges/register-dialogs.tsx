import type { ReactNode } from 'react';
import { Dialog } from '@/components/ui/dialog';
import { CheckField, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import type { listBlocks } from '@/lib/market/interconnection/registers';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { saveAreaAction, saveBlockAction, saveTieLineAction, setKFactorAction } from './actions';

type Register = Awaited<ReturnType<typeof listBlocks>>;

const optionsOf = (all: { code: string; name: string }[]) =>
  all.map(({ code, name }) => ({ value: code, label: `${name} (${code})` }));

interface Props {
  add: string;
  action: FormAction;
  row?: { code: string; name: string };
  children: ReactNode;
}

async function Entry({ add, action, row, children }: Props) {
  const { t } = await getLanguage();
  return (
    <Dialog small trigger={row ? t('common.edit') : add} title={row?.name ?? add}>
      <Form action={action} submit={t('common.save')} hidden={row && { code: row.code, existing: 'true' }}>
        {!row && <TextField name="code" label={t('interconnection.register.code')} />}
        <TextField name="name" label={t('interconnection.register.name')} defaultValue={row?.name} />
        {children}
      </Form>
    </Dialog>
  );
}

export async function BlockDialog({ row }: { row?: Register['blocks'][number] }) {
  const { t } = await getLanguage();
  return (
    <Entry add={t('interconnection.register.addBlock')} action={saveBlockAction} row={row}>
      <TextField
        optional
        name="jointFrom"
        label={t('interconnection.register.jointFrom')}
        hint={t('interconnection.register.monthHint')}
        defaultValue={row?.jointFrom ?? ''}
      />
    </Entry>
  );
}

export async function AreaDialog({ register, row }: { register: Register; row?: Register['areas'][number] }) {
  const { t } = await getLanguage();
  return (
    <Entry add={t('interconnection.register.addArea')} action={saveAreaAction} row={row}>
      <SelectField
        name="block"
        label={t('interconnection.block')}
        options={optionsOf(register.blocks)}
        defaultValue={row?.block.code}
      />
      <SelectField
        optional
        name="operator"
        label={t('interconnection.register.operator')}
        blank={t('common.none')}
        options={optionsOf(register.operators)}
        defaultValue={row?.operator?.code}
      />
      <CheckField name="hvdc" label={t('interconnection.register.hvdc')} defaultChecked={row?.hvdc} />
    </Entry>
  );
}

export async function KFactorDialog({ code, name }: { code: string; name: string }) {
  const { t } = await getLanguage();
  return (
    <Dialog small trigger={t('interconnection.register.setK')} title={name}>
      <Form action={setKFactorAction} submit={t('common.save')} hidden={{ area: code }}>
        <TextField name="mwPerHz" inputMode="decimal" label={t('interconnection.register.k')} />
        <TextField type="date" name="validFrom" label={t('common.validFrom')} />
      </Form>
    </Dialog>
  );
}

export async function LineDialog({ register, row }: { register: Register; row?: Register['lines'][number] }) {
  const { t } = await getLanguage();
  const neighbours = row ? [row.neighbour] : register.operators.filter(({ home }) => !home);
  return (
    <Entry add={t('interconnection.register.addLine')} action={saveTieLineAction} row={row}>
      <SelectField
        name="neighbour"
        label={t('interconnection.register.neighbour')}
        options={optionsOf(neighbours)}
        defaultValue={row?.neighbour.code}
      />
      <TextField type="date" name="validFrom" label={t('common.validFrom')} defaultValue={row?.validFrom ?? ''} />
      <TextField optional type="date" name="validTo" label={t('common.validTo')} defaultValue={row?.validTo ?? ''} />
      <CheckField name="virtual" label={t('interconnection.register.virtual')} defaultChecked={row?.virtual} />
    </Entry>
  );
}
