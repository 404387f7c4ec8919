import { titled } from '@/app/_lib/page-props';
import { tasksOf } from '@/app/_tasks';
import { Tasks } from '@/components/settlement/tasks';
import { PageHeader } from '@/components/ui/page-header';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('site.nav.home');

export default async function NeighbourHome() {
  const { t } = await getLanguage();
  return (
    <>
      <PageHeader title={t('site.nav.home')} />
      <Tasks tasks={await tasksOf('neighbour')} />
    </>
  );
}
