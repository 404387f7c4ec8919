import { forbidden, notFound } from 'next/navigation';
import { load, requireUser, userMay } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { FieldRow, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { addDays } from '@/lib/engine/time/days';
import { describeMarket } from '@/lib/market/installation/installation';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { moveClockAction } from './actions';

export const generateMetadata = titled('site.nav.clock');

export default async function ClockPage() {
  await requireUser();
  const [{ t, format }, { demo, now, today }] = await Promise.all([getLanguage(), load(describeMarket, {})]);
  if (!demo) notFound();
  if (!(await userMay('rules.write'))) forbidden();
  return (
    <>
      <PageHeader title={t('site.nav.clock')} lead={t('site.clock.lead')} />
      <div className="max-w-xl">
        <Card title={t('site.now', { time: format.instant(now) })}>
          <Form action={moveClockAction} submit={t('site.clock.move')}>
            <FieldRow>
              <TextField key={today} name="day" type="date" label={t('common.day')} defaultValue={addDays(today, 1)} />
              <TextField name="time" type="time" label={t('site.clock.time')} defaultValue="09:00" />
            </FieldRow>
            <Notice tone="warn">{t('site.clock.warning')}</Notice>
          </Form>
        </Card>
      </div>
    </>
  );
}
