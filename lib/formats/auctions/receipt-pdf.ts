import { eurOf, type Bid } from '@/lib/engine/auctions/bids';
import type { Language } from '@/lib/platform/i18n/translator';
import { heading, note, panel, paragraph, title } from '../pdf/blocks';
import { figure, label, table } from '../pdf/table';
import { writePdf } from '../pdf/write-pdf';
import { auctionTitle, deliveryText, productText, receivedText, type NamedAuction } from './wording';

interface Receipted {
  auction: NamedAuction;
  party: { code: string; name: string };
  receipt: {
    version: number;
    receivedAt: Date;
    byName: string | null;
    delegate: string | null;
    worstCents: bigint;
    digest: string;
  };
  bids: readonly Bid[];
}

/** What the portal held for a party from one moment on. */
export function bidReceiptPdf({ auction, party, receipt, bids }: Receipted, language: Language): Promise<Uint8Array> {
  const { t, format, locale } = language;
  const name = t('auctions.receipt.title', { version: String(receipt.version) });
  const frame = {
    ...{
      title: `${name} · ${auction.code}`,
      issuer: t('documents.issuer'),
      locale,
      date: receipt.receivedAt,
      stamp: '',
    },
    footer: [name, auction.code, party.code].join(' · '),
    pageNumber: (page: number, pages: number) => t('documents.page', { page: `${page}`, pages: `${pages}` }),
  };
  return writePdf(frame, (pdf) => {
    title(pdf, name, [auctionTitle(auction, language), deliveryText(auction, language), auction.code].join(' · '));
    panel(pdf, [
      { text: `${party.name} (${party.code})`, font: 'bold' },
      { text: `${t('auctions.receipt.received')}: ${receivedText(receipt.receivedAt, language)}` },
      { text: `${t('auctions.receipt.by')}: ${[receipt.byName, receipt.delegate].filter(Boolean).join(', ')}` },
      { text: `${t('auctions.collateral.worstCase')}: ${format.money(eurOf(receipt.worstCents))}` },
      { text: `SHA-256: ${receipt.digest}`, size: 8 },
    ]);
    heading(pdf, t('auctions.bids.title'));
    if (bids.length === 0) paragraph(pdf, t('auctions.receipt.withdrawn'));
    table(
      pdf,
      [label(t('auctions.delivery')), figure(t('auctions.file.mw')), figure(t('auctions.file.price'))],
      bids.map(({ product, mw, cents }) => ({
        cells: [productText(auction, product, language), format.number(mw), format.number(eurOf(cents), 2)],
      })),
    );
    note(pdf, `${t('auctions.receipt.note')} ${t('common.marketTime')}`);
  });
}
