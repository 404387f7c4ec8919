import { load } from '@/app/_lib/caller';
import type { RouteProps } from '@/app/_lib/page-props';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Facts, type Fact } from '@/components/ui/facts';
import { PageHeader } from '@/components/ui/page-header';
import { Empty, Notice } from '@/components/ui/status';
import { explainReason } from '@/lib/market/documents/explain-reason';
import { getDocument, type DocumentSummary } from '@/lib/market/documents/read-documents';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import type { ArchivePath } from './archive-page';
import { DocumentTable, StateBadge } from './document-table';
import { exactInstant } from './receive';

const hash = (text: string) => <code className="text-xs font-normal select-all">{text}</code>;

function factsOf(document: DocumentSummary, language: Language): Fact[] {
  const { t, format } = language;
  const { owner, day, at, direction, byName, byApi, reference, revision, size, sha256, receipt } = document;
  const facts: (Fact | false)[] = [
    !!owner && { label: t('exchange.archive.owner'), value: owner.code, note: owner.name },
    !!day && { label: t('exchange.archive.day'), value: format.day(day) },
    {
      label: t(`exchange.archive.${direction}At`),
      value: exactInstant(at, language),
      note: t('exchange.archive.marketTime'),
    },
    !!byName && {
      label: t('exchange.archive.by'),
      value: byName,
      note: t(`exchange.archive.${byApi ? 'byApi' : 'byUpload'}`),
    },
    !!reference && { label: t('exchange.archive.reference'), value: reference },
    !!revision && { label: t('exchange.archive.revision'), value: revision },
    { label: t('exchange.archive.size'), value: format.number(size) },
    { label: t('exchange.archive.fileHash'), value: hash(sha256) },
    !!receipt && { label: t('exchange.archive.receiptHash'), value: hash(receipt.hash) },
  ];
  return facts.filter((fact) => !!fact);
}

export const documentPage = (base: ArchivePath) =>
  async function DocumentPage({ params }: RouteProps<'id'>) {
    const language = await getLanguage();
    const { t } = language;
    const document = await load(getDocument, await params);
    const { id, kind, name, state, paired, revisions, preview, previewIsWhole, answersId } = document;
    const { reasons, receipt } = answersId && paired ? paired : document;
    return (
      <>
        <PageHeader
          title={t(`exchange.kinds.${kind}`)}
          lead={<span className="wrap-anywhere">{name}</span>}
          trail={[{ href: base, label: t('site.nav.documents') }]}
          badge={<StateBadge state={state} />}
          actions={
            <>
              {paired && (
                <ButtonLink href={`${base}/${paired.id}`}>
                  {t(answersId ? 'exchange.archive.toAnswered' : 'exchange.archive.toAnswer')}
                </ButtonLink>
              )}
              <DownloadLink look="primary" href={`/files/documents/${id}`}>
                {t('exchange.archive.download')}
              </DownloadLink>
            </>
          }
        />
        {receipt && <Notice tone="good">{t('exchange.archive.became', { version: String(receipt.number) })}</Notice>}
        {reasons.length > 0 && (
          <Notice tone="bad" title={t('exchange.archive.refused')}>
            <ul className="list-disc space-y-1 pl-4">
              {reasons.map((reason, index) => (
                <li key={index}>{explainReason(reason, language)}</li>
              ))}
            </ul>
          </Notice>
        )}
        <Split>
          <Stack>
            <Card
              flush
              title={t('exchange.archive.content')}
              lead={preview && !previewIsWhole && t('exchange.archive.partly')}
            >
              {preview ? (
                <pre
                  role="group"
                  tabIndex={0}
                  aria-label={t('exchange.archive.content')}
                  className="max-h-[32rem] overflow-auto p-4 text-xs -outline-offset-2"
                >
                  {preview}
                </pre>
              ) : (
                <Empty>{t('exchange.archive.noPreview')}</Empty>
              )}
            </Card>
            {revisions.length > 0 && (
              <Card flush title={t('exchange.archive.revisions')}>
                <DocumentTable caption={t('exchange.archive.revisions')} base={base} rows={revisions} withDay={false} />
              </Card>
            )}
          </Stack>
          <Card title={t('exchange.archive.details')}>
            <Facts items={factsOf(document, language)} />
          </Card>
        </Split>
      </>
    );
  };
