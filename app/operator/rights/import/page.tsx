import { ImportCard } from '@/app/_capacity/import-card';
import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { revokeImportAction } from '@/app/_rights/actions';
import { RightsHeader } from '@/app/_rights/frame';
import { directionAndPeriod, FormDialog } from '@/components/capacity/parts';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Pager } from '@/components/ui/list-controls';
import { Table } from '@/components/ui/table';
import { listImports } from '@/lib/market/rights/revoke-import';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('rights.import.title');

export default async function ImportRightsPage(props: RouteProps) {
  const [language, address] = await Promise.all([getLanguage(), addressOf('/operator/rights/import', props)]);
  const { t, format } = language;
  const [imports, writes] = await Promise.all([load(listImports, address.query), userMay('capacity.write')]);
  return (
    <>
      <RightsHeader base="/operator/rights" tab="import" />
      {writes && <ImportCard kind="rights" title={t('rights.import.title')} lead={t('rights.import.lead')} />}
      <Card flush title={t('rights.import.list')}>
        <Table
          caption={t('rights.import.list')}
          rows={imports.items}
          empty={t('rights.import.empty')}
          columns={[
            { heading: t('rights.auction'), cell: ({ reference }) => reference },
            ...directionAndPeriod(language),
            { heading: t('rights.import.holders'), numeric: true, cell: ({ holders }) => format.number(holders) },
            { heading: t('rights.mwh'), numeric: true, cell: ({ mwh }) => format.number(mwh) },
            { heading: t('rights.import.at'), cell: ({ importedAt }) => format.instant(importedAt) },
            writes && {
              heading: t('rights.actions'),
              actions: true,
              cell: ({ revocable, border, flow, reference, mwh }) =>
                revocable && (
                  <FormDialog
                    small
                    look="danger"
                    trigger={t('rights.import.revoke')}
                    title={t('rights.import.revokeTitle', { reference })}
                    action={revokeImportAction}
                    hidden={{ border, flow, reference }}
                  >
                    <p>{t('rights.import.revokeExplain', { mwh: format.number(mwh) })}</p>
                    <TextField name="reason" label={t('rights.reason')} autoComplete="off" />
                  </FormDialog>
                ),
            },
          ]}
        />
        <Pager address={address} page={imports} />
      </Card>
    </>
  );
}
