import { dayAt } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';
import { columns, heading, note, panel, paragraph } from '../pdf/blocks';
import { fields } from '../pdf/fields';
import { label, prose, table } from '../pdf/table';
import { writePdf } from '../pdf/write-pdf';
import { intervalText, nameOfSide, stepText, type PrintedOrder } from './printed-order';

/** The request for manual reserve, with the parts of the form in IBR Annex D, and below it what has been answered. */
export function orderPdf(order: PrintedOrder, language: Language): Promise<Uint8Array> {
  const { t, format, locale } = language;
  const { protocol, contract, steps } = order;
  const { requester, provider } = contract;
  const name = t('dispatch.form.title');
  const frame = {
    ...{ title: `${name} · ${protocol}`, issuer: requester.home ? t('documents.issuer') : requester.name, locale },
    ...{ date: new Date(order.createdAt), stamp: '', footer: [name, protocol].join(' · ') },
    pageNumber: (page: number, pages: number) => t('documents.page', { page: `${page}`, pages: `${pages}` }),
  };
  const day = format.day(dayAt(order.createdAt));
  return writePdf(frame, (pdf) => {
    columns(
      pdf,
      [
        [{ text: t('dispatch.form.number', { protocol }), font: 'bold' }],
        [{ text: t(requester.home ? 'dispatch.form.placeAndDay' : 'dispatch.form.day', { day }) }],
      ],
      18,
    );
    columns(pdf, [[{ text: t('dispatch.form.to', { provider: provider.name }), font: 'bold', size: 11 }]], 6);
    const subject = t('dispatch.form.subject', { product: t(`reserves.product.${contract.product}`) });
    columns(pdf, [[{ text: subject, font: 'bold', size: 11 }]], 14);
    if (['refused', 'withdrawn', 'lapsed'].includes(order.status)) {
      panel(
        pdf,
        [{ text: t('dispatch.form.void', { status: t(`dispatch.status.${order.status}`) }), font: 'bold' }],
        'warning',
      );
    }
    paragraph(pdf, t('dispatch.form.request', { reference: contract.reference }));
    const optional: [string, string | null][] = [
      [t('dispatch.follows'), order.follows],
      [t('dispatch.line'), contract.line && `${contract.line.name} (${contract.line.eic})`],
      [t('dispatch.recording'), order.recording],
      [t('dispatch.note'), order.note],
    ];
    fields(pdf, [
      [t('dispatch.interval'), intervalText(order, language)],
      [t('dispatch.quantity'), `${format.number(order.mw)} MW`],
      [t('reserves.directionLabel'), t(`reserves.directionName.${order.direction}`)],
      [t('dispatch.allowed'), t('dispatch.minutes', { minutes: String(order.allowedMinutes) })],
      ...optional.filter((pair): pair is [string, string] => pair[1] !== null),
    ]);
    columns(pdf, [[{ text: t('dispatch.form.confirm') }]], 16);
    columns(
      pdf,
      [
        [
          { text: requester.home ? t('dispatch.form.centre') : requester.name, font: 'bold' },
          { text: steps[0]?.byName ?? '' },
        ],
      ],
      16,
    );
    heading(pdf, t('dispatch.timeline'));
    table(
      pdf,
      [label(t('dispatch.time')), prose(t('dispatch.stepLabel')), prose(t('dispatch.by'))],
      steps.map((step) => ({
        cells: [
          format.instant(step.at),
          [
            stepText(step, order.mw, language),
            ...(step.units ?? []).map((unit) => `${unit.name}: ${unit.mw} MW`),
            step.text,
          ]
            .filter(Boolean)
            .join('; '),
          step.side ? [step.byName, nameOfSide(contract, step.side)].filter(Boolean).join(', ') : t('common.system'),
        ],
      })),
    );
    note(pdf, `${t('common.article.ibrAnnex', { part: 'D' })}. ${t('common.marketTime')}`);
  });
}
