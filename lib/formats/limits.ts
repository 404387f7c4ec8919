export const MIB = 1024 * 1024;

/** Every bound on an input file. `docs/limits.md` lists them. */
export const LIMITS = {
  /** Of a text table, and so of any file. */
  maxFileBytes: 256 * MIB,
  maxWorkbookBytes: 32 * MIB,
  maxUnpackedBytes: 160 * MIB,
  maxWorkbookParts: 2_000,
  /** Rows times columns, summed over the sheets. */
  maxWorkbookCells: 10_000_000,
  maxXmlBytes: 32 * MIB,
  maxXmlDepth: 32,
  maxXmlElements: 1_000_000,
  /** Periods that one document may span: a curve can cover years with one point. */
  maxXmlPeriods: 500_000,
  /** Of a schedule or a bid document, in any format. */
  maxMarketDocumentBytes: 8 * MIB,
  /** A small table is one that is read while its sender waits, and is no larger than a schedule may be. */
  maxSmallUnpackedBytes: 16 * MIB,
  maxSmallWorkbookCells: 1_000_000,
  maxSmallRows: 10_000,
  maxScheduleSeries: 1_000,
  /** Of all the series of one schedule or bid document. */
  maxSchedulePeriods: 100_000,
  maxRows: 10_000_000,
  /** Rows of a table that is read into records. */
  maxRecords: 1_000_000,
  maxColumns: 4_096,
  maxCellLength: 2_000,
  maxRowLength: MIB,
  maxCodeLength: 64,
  maxSeriesDays: 200_000,
  /** Days that one file of prices, or of another series of the whole system, may hold. */
  maxSystemDays: 7_500,
  firstYear: 2000,
  lastYear: 2099,
  maxPriceEurPerMwh: 100_000,
  /** In one period. */
  maxEnergyMwh: 1_000_000,
  maxPowerMw: 1_000_000,
  /** Digits before the decimal mark, in any number. */
  maxWholeDigits: 15,
  maxProblems: 10_000,
} as const;
