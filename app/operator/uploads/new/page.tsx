import { forbidden } from 'next/navigation';
import { userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { SendCard, TemplateCard } from '@/app/_uploads/send-cards';
import { hrefOf } from '@/components/ui/address';
import { Card, Split, Stack } from '@/components/ui/card';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { FILE_KIND_NAMES, isSeriesKind } from '@/lib/formats/file-kinds';
import type { FileKind } from '@/lib/formats/read-result';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('uploads.new');

export default async function NewUploadPage(props: RouteProps) {
  if (!(await userMay('data.write'))) forbidden();
  const { t } = await getLanguage();
  const address = await addressOf('/operator/uploads/new', props);
  const kind = FILE_KIND_NAMES.find((each) => each === address.query.kind) ?? 'meter';

  const kinds = (label: string, belongs: (each: FileKind) => boolean) => (
    <div>
      <p className="mb-1.5 text-xs font-medium text-muted">{label}</p>
      <Tabs
        label={label}
        items={FILE_KIND_NAMES.filter(belongs).map((each) => ({
          href: hrefOf(address, { kind: each }),
          label: t(`files.kinds.${each}.name`),
          current: each === kind,
        }))}
      />
    </div>
  );
  const isData = (each: FileKind): boolean => isSeriesKind(each) || each === 'rates';

  return (
    <>
      <PageHeader
        title={t('uploads.new')}
        lead={t('uploads.form.lead')}
        trail={[{ href: '/operator/uploads', label: t('site.nav.uploads') }]}
      />
      <Split>
        <Stack>
          <Card>
            {kinds(t('uploads.form.settlement'), isData)}
            {kinds(t('site.nav.registers'), (each) => !isData(each))}
          </Card>
          <SendCard kind={kind} area="operator" />
        </Stack>
        <TemplateCard kind={kind} />
      </Split>
    </>
  );
}
