import { scaledText } from '@/lib/engine/quantities/decimal';
import { NO_SAMPLE, SAMPLE_MS, SAMPLES_PER_QUARTER } from '@/lib/engine/balancing/set-points';
import { MISSING, SERIES_KINDS } from '@/lib/engine/series/series';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { periodStarts, startOfDay } from '@/lib/engine/time/market-time';
import { examineAttachment } from '@/lib/formats/annex/attachment-type';
import { readBidTable } from '@/lib/formats/auctions/read-bid-table';
import { readSetPoints } from '@/lib/formats/balancing/read-set-points';
import { readBankStatement } from '@/lib/formats/bank/read-bank-statement';
import { readFrce } from '@/lib/formats/control/read-frce';
import { readBidDocument } from '@/lib/formats/entsoe/read-bid-document';
import { FILE_KIND_NAMES, isSeriesKind } from '@/lib/formats/file-kinds';
import { readGrid } from '@/lib/formats/grid/read-grid';
import { EXCHANGE_TABLES, IMPORT_KINDS, scaled } from '@/lib/formats/interconnection/tables';
import { readRecords } from '@/lib/formats/records/read-records';
import { readEnergyBids } from '@/lib/formats/reserves/read-energy-bids';
import { readScheduleFile } from '@/lib/formats/schedules/read-schedule-file';
import { readSeries } from '@/lib/formats/series/read-series';
import { overlapReasons, readRows } from '@/lib/market/capacity/read-rows';
import { fileReasons } from '@/lib/market/documents/file-reasons';
import { collectDays, readExchangeFile } from '@/lib/market/interconnection/import-data';
import { isRefusal } from '@/lib/market/use-case/refusal';

const area = (code) => ({ code, areaEic: `10Y${code}` });
const BORDERS = [
  { id: 'b', code: 'ME', home: area('AL'), neighbour: area('ME'), validFrom: '2000-01-01', validTo: null },
];

const named = (prefix, faults) => faults.map((fault) => ({ ...fault, code: `${prefix}.${fault.code}` }));
const ofPoint = ({ start, mw, priceEur, eurMwh }, more = {}) => ({ start, mw, price: priceEur ?? eurMwh, ...more });

const series = (kind) => async (file) => {
  const read = await readSeries(kind, file);
  const entries = read.days.flatMap(({ subject, day, minutes, channels }) =>
    periodStarts(day, minutes).flatMap((start, index) => {
      const values = SERIES_KINDS[kind].channels.flatMap(({ name, places }, at) =>
        channels[at][index] === MISSING ? [] : [[name, scaledText(channels[at][index], places)]],
      );
      return values.length > 0 ? { subject, start, minutes, ...Object.fromEntries(values) } : [];
    }),
  );
  return { reasons: fileReasons(read), entries };
};

const records = (kind) => async (file) => {
  const read = await readRecords(kind, file);
  return { reasons: fileReasons(read), entries: read.records.map(({ values }) => values) };
};

const capacity = (kind) => async (file) => {
  const { rows, reasons } = await readRows(kind, BORDERS, file);
  const entries = rows.map(({ start, end, values }) => ({ ...values, from: start, end }));
  return { reasons: [...reasons, ...overlapReasons(rows, () => '')], entries };
};

/** The upload turns a row into values by the registers. Here each figure is a series of its own. */
const exchanges = (kind) => async (file) => {
  const figures = EXCHANGE_TABLES[kind].filter(({ type }) => type === 'decimal');
  const valuesOf = (values) =>
    figures.map(({ name }) => [JSON.stringify([values.line ?? values.area, name]), scaled(values[name], 6)]);
  try {
    const days = collectDays((await readExchangeFile(kind, file)).records, valuesOf, '2099-12-31');
    const entries = [...days.values()].flatMap(({ series, day, values }) => {
      const [subject, name] = JSON.parse(series);
      return periodStarts(day, 15).flatMap((start, index) =>
        values[index] === MISSING ? [] : { subject, start, [name]: scaledText(values[index], 6) },
      );
    });
    return { reasons: [], entries };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { reasons: error.reasons, entries: [] };
  }
};

const samples = (day, values, step, isMissing, perMw) =>
  [...values].flatMap((value, at) =>
    isMissing(value) ? [] : { start: startOfDay(day) + at * step, mw: value / perMw },
  );

/**
 * Each reader as its upload calls it, by `(file, day)`. It gives the reasons against the file, and what it holds as
 * plain entries, without the numbers of their rows.
 */
export const READERS = {
  ...Object.fromEntries(FILE_KIND_NAMES.map((kind) => [kind, isSeriesKind(kind) ? series(kind) : records(kind)])),
  ...Object.fromEntries(IMPORT_KINDS.map((kind) => [`exchange ${kind}`, exchanges(kind)])),
  ntc: capacity('ntc'),
  rights: capacity('rights'),
  async schedule(file) {
    const read = await readScheduleFile(file);
    const { day, schedule } = read.table ?? {};
    const entries = schedule?.series.flatMap(({ mw, ...name }) =>
      periodStarts(day, schedule.minutes).map((start, index) => ({ ...name, start, mw: mw[index] })),
    );
    return { reasons: fileReasons(read), entries: entries ?? read.series?.flatMap(({ points }) => points) ?? [] };
  },
  async 'auction table'(file, day) {
    const read = await readBidTable(file, {
      code: 'D',
      horizon: 'daily',
      firstDay: day,
      starts: periodStarts(day, 60),
    });
    return {
      reasons: [...fileReasons(read), ...named('auctions.bid', read.faults)],
      entries: read.bids.map((bid) => ofPoint(bid)),
    };
  },
  async 'auction document'({ bytes }) {
    const read = await readBidDocument(bytes);
    return {
      reasons: fileReasons(read),
      entries: read.series.flatMap(({ points }) => points.map((point) => ofPoint(point, { end: point.end }))),
    };
  },
  async 'energy bids'(file) {
    const read = await readEnergyBids(file);
    const entries = read.bids.flatMap(({ points, ...bid }) =>
      points.map((point) => ofPoint(point, { ...bid, end: point.end })),
    );
    return { reasons: [...fileReasons(read), ...named('reserves.refusal', read.faults)], entries };
  },
  async bank(file) {
    const read = await readBankStatement(file);
    return { reasons: fileReasons(read), entries: read.lines.map((line) => ({ ...line, row: 0 })) };
  },
  async 'set-points'(file) {
    const read = await readSetPoints(file);
    const entries = read.days.flatMap(({ day, watts }) =>
      samples(day, watts, SAMPLE_MS, (each) => each === NO_SAMPLE, 1e6),
    );
    return { reasons: fileReasons(read), entries };
  },
  async frce(file) {
    const read = await readFrce(file);
    const perMw = (SAMPLES_PER_QUARTER / 15) * 1e6;
    const entries = read.days.flatMap(({ day, sums }) => samples(day, sums, MINUTE_MS, Number.isNaN, perMw));
    return { reasons: fileReasons(read), entries };
  },
  async grid(file) {
    const { grid, problems = [] } = readGrid([file]);
    return { reasons: named('studies.files.problems', problems), entries: grid ? [grid] : [] };
  },
  async attachment({ name, bytes }) {
    const examined = examineAttachment(name, bytes);
    const reasons = 'fault' in examined ? [{ code: `applications.files.${examined.fault}`, values: { name } }] : [];
    return { reasons, entries: reasons.length > 0 ? [] : [examined] };
  },
};

const SCHEDULE = ['schedule'];
const ATTACHMENT = ['attachment'];

/** Every use case that takes a file, with the readers behind it. */
export const UPLOADS = {
  receiveUpload: FILE_KIND_NAMES,
  importExchangeData: IMPORT_KINDS.map((kind) => `exchange ${kind}`),
  receiveScheduleFile: SCHEDULE,
  receiveBorderFile: SCHEDULE,
  importBorderFile: SCHEDULE,
  submitBidTable: ['auction table'],
  submitBidDocument: ['auction document'],
  submitEnergyBidFile: ['energy bids'],
  importNtc: ['ntc'],
  importRights: ['rights'],
  importBankStatement: ['bank'],
  importSetPoints: ['set-points'],
  importFrce: ['frce'],
  uploadGridModel: ['grid'],
  attachAsApplicant: ATTACHMENT,
  attachToPartyApplication: ATTACHMENT,
  attachOwnSignedCopy: ATTACHMENT,
  attachOperatorSignedCopy: ATTACHMENT,
  submitPartyInvoice: ATTACHMENT,
  submitNeighbourInvoice: ATTACHMENT,
  recordPartyInvoice: ATTACHMENT,
  submitGuarantee: ATTACHMENT,
  recordGuarantee: ATTACHMENT,
  openDispute: ATTACHMENT,
  writeInDispute: ATTACHMENT,
  answerDispute: ATTACHMENT,
};
