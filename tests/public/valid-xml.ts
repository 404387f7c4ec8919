import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';

const SCHEMAS: Record<string, string> = {
  Acknowledgement: '451-1-acknowledgement_v8_1',
  AnomalyReport: '451-2-anomaly_v5_3',
  Confirmation: '451-2-confirmation_v5_3',
  Schedule: '451-2-schedule_v5_2',
  AllocationResult: '451-3-allocation_v7_2',
  Balancing: '451-6-balancing_v4_4',
  Bid: '451-3-bidDocument_v7_1',
  Publication: '451-3-publication_v7_3',
  Rights: '451-3-rights_v7_1',
  Activation: '451-7-activationdocument_v6_3',
  ReserveBid: '451-7-reservebiddocument_v7_4',
};

/** Holds a document to the ENTSO-E schema of its root element, with `xmllint`. */
export function expectValid(input: Uint8Array): void {
  const root = /<(\w+)_MarketDocument/.exec(new TextDecoder().decode(input))?.[1] ?? '';
  const schema = join(process.env.PUBLIC_DATA_DIR ?? '', 'xsd', `iec62325-${SCHEMAS[root]}.xsd`);
  const { stderr, status } = spawnSync('xmllint', ['--noout', '--nonet', '--schema', schema, '-'], {
    input,
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '- validates\n' });
}
