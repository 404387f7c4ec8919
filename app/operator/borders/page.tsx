import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { ChangeDialog } from '@/app/_lib/register-parts';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { listBorders } from '@/lib/market/borders/list-borders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { addBorderAction, addHomeOperatorAction } from './actions';
import { BorderCard, EditOperator } from './border-card';
import { DateFields, OperatorFields, TermFields } from './border-fields';

export const generateMetadata = titled('site.nav.borders');

export default async function BordersPage() {
  const [{ t }, { home, borders }] = await Promise.all([getLanguage(), load(listBorders, {})]);
  const add = { look: 'primary', permission: 'capacity.write' } as const;
  return (
    <>
      <PageHeader
        title={t('site.nav.borders')}
        lead={t('capacity.borders.lead')}
        actions={
          home ? (
            <ChangeDialog key="border" {...add} title={t('capacity.borders.add')} action={addBorderAction}>
              <OperatorFields />
              <DateFields />
              <TermFields />
            </ChangeDialog>
          ) : (
            <ChangeDialog key="home" {...add} title={t('capacity.borders.addHome')} action={addHomeOperatorAction}>
              <OperatorFields />
            </ChangeDialog>
          )
        }
      />
      {home && (
        <Card
          title={`${t('capacity.borders.home')}: ${home.name} (${home.code})`}
          actions={<EditOperator operator={home} />}
        >
          <p className="text-muted">
            {t('capacity.borders.eic')} <span className="mr-6 font-medium text-ink">{home.eic}</span>{' '}
            {t('capacity.borders.areaEic')} <span className="font-medium text-ink">{home.areaEic}</span>
          </p>
        </Card>
      )}
      {borders.map((border) => (
        <BorderCard key={border.id} border={border} />
      ))}
      {borders.length === 0 && (
        <Card>
          <Empty>{t(home ? 'capacity.noBorders' : 'capacity.borders.homeFirst')}</Empty>
        </Card>
      )}
    </>
  );
}
