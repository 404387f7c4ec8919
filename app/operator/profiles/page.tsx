import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangeDialog, ImportLink } from '@/app/_lib/register-parts';
import { namedColumns } from '@/components/registers/columns';
import { CodeField } from '@/components/registers/fields';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { listProfiles } from '@/lib/market/registers/read-profiles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { addProfileAction } from './actions';
import { ShapeFields } from './shape-fields';

export const generateMetadata = titled('site.nav.profiles');

export default async function ProfilesPage(props: RouteProps) {
  const [language, address] = await Promise.all([getLanguage(), addressOf('/operator/profiles', props)]);
  const { t, format } = language;
  const profiles = await load(listProfiles, address.query);
  return (
    <>
      <PageHeader
        title={t('site.nav.profiles')}
        lead={t('registers.profiles.lead')}
        actions={
          <>
            <ImportLink kind="profiles" />
            <ChangeDialog look="primary" title={t('registers.profiles.add')} action={addProfileAction}>
              <CodeField />
              <TextField name="name" label={t('registers.name')} autoComplete="off" />
              <ShapeFields />
            </ChangeDialog>
          </>
        }
      />
      <Card flush>
        <ListFilters address={address} search={t('registers.points.search')} />
        <Table
          caption={t('site.nav.profiles')}
          address={address}
          rows={profiles.items}
          empty={t(address.query.q ? 'common.noMatch' : 'registers.profiles.empty')}
          columns={[
            ...namedColumns(address.path, language),
            {
              heading: t('registers.profiles.covers'),
              cell: ({ complete }) => (
                <Badge tone={complete ? 'good' : 'warn'}>
                  {t(`registers.profiles.${complete ? 'complete' : 'incomplete'}`)}
                </Badge>
              ),
            },
            { heading: t('registers.profiles.shapes'), numeric: true, cell: ({ shapes }) => format.number(shapes) },
            { heading: t('registers.parties.pointsToday'), numeric: true, cell: ({ points }) => format.number(points) },
          ]}
        />
        <Pager address={address} page={profiles} />
      </Card>
    </>
  );
}
