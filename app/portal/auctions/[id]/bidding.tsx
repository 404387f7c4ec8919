import { userMay } from '@/app/_lib/caller';
import { BidFileForm } from '@/components/auctions/bid-file-form';
import { BidGrid } from '@/components/auctions/bid-grid';
import { mwRange } from '@/components/auctions/parts';
import { Countdown } from '@/components/live/countdown';
import type { Address } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import { isHourly } from '@/lib/engine/capacity/terms';
import { utcText } from '@/lib/engine/time/market-time';
import { receivedText } from '@/lib/formats/auctions/wording';
import { LIMITS, MIB } from '@/lib/formats/limits';
import type { OwnBids } from '@/lib/market/auctions/own-bids';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { submitBidsAction, withdrawBidsAction } from '../actions';
import { forSame } from '../parts';

interface Props {
  own: OwnBids;
  address: Address;
}

/** The party's bids while there is no result: to edit until the gate, and to read after it. */
export async function Bidding({ own, maxBids }: { own: OwnBids; maxBids: number }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { auction, bids, collateral, elsewhereCents, uncovered, party, now } = own;
  const [receipt] = own.receipts;
  const [hourly, open] = [isHourly(auction.horizon), auction.status === 'open'];
  const trader = open && (await userMay('bids.submit'));
  const to = { id: auction.id, for: party.code, basedOn: receipt?.version ?? 0, starts: auction.starts.map(utcText) };
  const freeCents = collateral.freeCents > elsewhereCents ? collateral.freeCents - elsewhereCents : 0n;
  return (
    <Card
      title={t('auctions.bids.title')}
      lead={trader && t(hourly ? 'auctions.bids.hourlyLead' : 'auctions.bids.blockLead')}
      actions={
        open && (
          <>
            <p className="text-right text-muted">
              <span className="block">
                {`${t('auctions.offered')}: `}
                <b className="text-ink">{mwRange(auction.offeredMw, format)}</b>
              </span>
              {t('auctions.closesIn')}{' '}
              <span className="text-ink">
                <Countdown until={auction.closes} now={now} />
              </span>
            </p>
            {trader && bids.length > 0 && (
              <Dialog look="danger" trigger={t('auctions.bids.withdraw')} title={t('auctions.bids.withdrawTitle')}>
                <Form
                  action={withdrawBidsAction}
                  hidden={{ id: auction.id, for: party.code }}
                  look="danger"
                  submit={t('auctions.bids.withdraw')}
                >
                  <p>{t('auctions.bids.withdrawNote')}</p>
                </Form>
              </Dialog>
            )}
          </>
        )
      }
    >
      <BidGrid
        key={[party.id, receipt?.version].join()}
        caption={t('auctions.bids.title')}
        submit={t('auctions.bids.send')}
        hours={hourly ? auction.starts.map((start) => format.period(start, 60)) : null}
        {...{ maxBids, bids }}
        auction={open ? { offeredMw: auction.offeredMw, productHours: auction.hours, freeCents } : undefined}
        send={trader && own.obstacles.length === 0 ? submitBidsAction.bind(null, to) : undefined}
      />
      {receipt && auction.status !== 'cancelled' && (
        <Notice
          tone="good"
          action={
            <DownloadLink small href={`/files/bid-receipts/${receipt.id}/pdf`}>
              {t('auctions.receipt.title', { version: String(receipt.version) })}
            </DownloadLink>
          }
        >
          {t('auctions.bids.standing', {
            count: receipt.count,
            version: String(receipt.version),
            time: receivedText(receipt.receivedAt, language),
          })}
        </Notice>
      )}
      {uncovered.length > 0 && <Notice tone="warn">{t('auctions.bids.uncovered', { count: uncovered.length })}</Notice>}
    </Card>
  );
}

export async function BidByFile({ own: { auction, obstacles }, address }: Props) {
  const { t } = await getLanguage();
  if (obstacles.length > 0 || !(await userMay('bids.submit'))) return null;
  const [path, limit] = [`/files/auctions/${auction.id}`, String(LIMITS.maxMarketDocumentBytes / MIB)];
  return (
    <Card
      title={t('auctions.file.title')}
      actions={['xlsx', 'csv'].map((format) => (
        <DownloadLink key={format} small href={forSame(address, `${path}/${format}`)}>
          {t('auctions.file.template', { format: format.toUpperCase() })}
        </DownloadLink>
      ))}
    >
      <BidFileForm
        url={forSame(address, path)}
        maxBytes={LIMITS.maxMarketDocumentBytes}
        words={{
          label: t('auctions.file.label'),
          hint: t('auctions.file.hint', { limit }),
          send: t('auctions.file.send'),
          tooLarge: t('files.problems.documentTooLarge', { limit }),
        }}
      />
    </Card>
  );
}
