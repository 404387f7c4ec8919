import { userMay } from '@/app/_lib/caller';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Facts } from '@/components/ui/facts';
import { ATTACHMENT_LIMITS } from '@/lib/formats/annex/attachment-type';
import { MIB } from '@/lib/formats/limits';
import type { InvoiceDetail } from '@/lib/market/billing/read-invoices';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { OwnInvoiceForm } from './own-invoice-form';

/** The counterparty's own invoice for prepared figures: the form for it, or what was received. */
export async function OwnInvoice({ invoice }: { invoice: InvoiceDetail }) {
  const { t, format } = await getLanguage();
  const { id, received, currency, total, open, ownNumber, ownIssuedOn } = invoice;
  const rights = await Promise.all((['money.claim', 'money.write', 'neighbour.write'] as const).map(userMay));
  const limit = String(ATTACHMENT_LIMITS.bytes / MIB);
  const form = rights.includes(true) && (
    <OwnInvoiceForm
      url={`/files/invoices/${id}`}
      today={invoice.today}
      maxBytes={ATTACHMENT_LIMITS.bytes}
      words={{
        number: t('billing.own.number'),
        issuedOn: t('billing.document.issuedOn'),
        total: t('billing.own.total', { currency }),
        totalHint: t('billing.own.totalHint'),
        file: t('applications.files.file'),
        fileHint: t('billing.own.fileHint', { limit }),
        send: t('billing.own.send'),
        noFile: t('applications.files.noFile'),
        tooLarge: t('applications.files.tooLarge', { limit }),
        lost: t('applications.files.lost'),
      }}
    />
  );
  const title = t('billing.own.title');
  if (!received || !ownIssuedOn) {
    return (
      <Card title={title}>
        <p>{t('billing.own.lead', { total: format.money(total, currency) })}</p>
        {form}
      </Card>
    );
  }
  const actions = (
    <>
      <DownloadLink small href={`/files/invoices/${id}/original`}>
        {t('common.download')}
      </DownloadLink>
      {form && open === total && (
        <Dialog small trigger={t('billing.own.replace')} title={title}>
          {form}
        </Dialog>
      )}
    </>
  );
  return (
    <Card title={title} actions={actions}>
      <Facts
        items={[
          { label: t('billing.own.number'), value: ownNumber, note: received.fileName },
          { label: t('billing.document.issuedOn'), value: format.day(ownIssuedOn) },
          { label: t('billing.own.received'), value: format.instant(received.at), note: received.byName },
        ]}
      />
    </Card>
  );
}
