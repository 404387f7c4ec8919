import { describe, expect, test } from 'vitest';
import { readBankStatement } from '@/lib/formats/bank/read-bank-statement';
import { bankTable, camt, camtBalance, camtDocument, camtEntry } from '../support/bank';

const read = (text, currency = null) => readBankStatement({ name: 'bank', bytes: Buffer.from(text) }, {}, currency);

async function linesOf(text, currency = null) {
  const { lines, problems } = await read(text, currency);
  expect(problems).toEqual([]);
  return lines.map(
    ({ paidOn, incoming, amount, currency: own, reference }) =>
      `${paidOn} ${incoming ? '+' : '-'}${amount} ${own} ${reference}`,
  );
}

const causesOf = async (text, currency = null) =>
  (await read(text, currency)).problems.map(({ code, row }) => `${row ?? '-'} ${code}`);

const LINES = [
  ['2026-03-17', '1234.5', 'FT-1', 'b1'],
  ['2026-03-18', '-20', 'PF-2', 'b2'],
];
const EXPECTED = ['2026-03-17 +1234.50 ALL FT-1', '2026-03-18 -20.00 ALL PF-2'];

describe('a table', () => {
  test.each([
    bankTable(LINES),
    'Nxjerrje llogarie\r\n\r\nData;Përshkrimi;Debi (Lekë);Kredi (Lekë);Gjendja\r\n16.03.2026;Gjendja fillestare;;;5,00\r\n17.03.2026;FT-1;0,00;1.234,50;1\r\n18.03.2026;PF-2;20,00;;2\r\nTotali;;20,00;1.234,50;',
    'Booking date\tValue date\tAmount\tD/C\tCcy\tDetails\n17/03/2026\t16/03/2026\t1,234.50\tC\tALL\tFT-1\n18/03/2026\t16/03/2026\t20.00\tD\tALL\tPF-2',
    'Value date,Amount ALL,Reference\n2026-03-17,1234.50,FT-1\n2026-03-18,(20.00),PF-2',
  ])('gives the same lines in any layout: %#', async (text) => expect(await linesOf(text)).toEqual(EXPECTED));

  test('never guesses a currency or a direction', async () => {
    const plain = 'date,amount,reference\n2026-03-17,5,A\n2026-03-17,6,B';
    expect(await causesOf(plain)).toEqual(['2 noCurrency']);
    expect(await linesOf(plain, 'EUR')).toEqual(['2026-03-17 +5.00 EUR A', '2026-03-17 +6.00 EUR B']);
    expect(await causesOf(bankTable([LINES[0]]), 'EUR')).toEqual(['2 unclearCurrency']);
    const faulty = 'date,credit,debit,reference\n2026-03-17,5,5,A\n2026-03-17,,,B\n2026-03-17,1.005,,C';
    expect(await causesOf(faulty, 'ALL')).toEqual(['2 unclearDirection', '3 noAmount', '4 tooManyPlaces']);
    expect(await causesOf('date,reference\n2026-03-17,A')).toEqual(['- missingColumn']);
  });

  test('keeps equal lines, unless the bank gives them one id, and has a limit', async () => {
    const twice = (id) => bankTable(Array(2).fill(['2026-03-17', '5', 'A', id]));
    expect([(await linesOf(twice(''))).length, (await linesOf(twice('b1'))).length]).toEqual([2, 1]);
    expect(await causesOf(bankTable(Array(2001).fill(LINES[0])))).toEqual(['- tooManyRows']);
  });
});

describe('camt.053', () => {
  test('gives the booked entries, in the old form of the status too and with prefixes', async () => {
    const pending = camtEntry(['2026-03-18', '7', 'X']).replace('BOOK<', 'PDNG<');
    const text = camtDocument(
      camtBalance('OPBD', '-14.5') +
        camtBalance('CLBD', '1200') +
        LINES.map((each) => camtEntry(each)).join('') +
        pending,
    );
    for (const form of [
      text,
      text.replace(/<Sts><Cd>(\w+)<\/Cd>/g, '<Sts>$1'),
      text.replace(/<(\/?)(?=\w)/g, '<$1c:'),
    ]) {
      expect(await linesOf(form)).toEqual(EXPECTED);
    }
    expect(await causesOf(text.replace('>1200<', '>1201<'))).toEqual(['3 balancesDiffer']);
  });

  test('keeps two equal transfers of a batch that share its id, and guesses no status', async () => {
    const transfer =
      '<TxDtls><Refs><AcctSvcrRef>b</AcctSvcrRef></Refs><AmtDtls><InstdAmt><Amt Ccy="ALL">15</Amt></InstdAmt></AmtDtls></TxDtls>';
    const text = camt([['2026-03-17', '30', '', 'b']]).replace(/<TxDtls>.*<\/TxDtls>/, transfer + transfer);
    const { lines } = await readBankStatement({ name: 'a.xml', bytes: Buffer.from(text) });
    expect(lines.map(({ amount, bankId }) => `${amount} ${bankId}`)).toEqual(['15.00 b/1', '15.00 b/2']);
    expect(await causesOf(text.replace('<Cd>BOOK</Cd>', '<Prtry>HELD</Prtry>'))).toEqual(['4 notAChoice']);
  });

  test('splits a batch into its transfers, each with its payer', async () => {
    const transfer = (amount, name) =>
      `<TxDtls><Amt Ccy="EUR">${amount}</Amt><RltdPties><Dbtr><Pty><Nm>${name}</Nm></Pty></Dbtr></RltdPties><RmtInf><Strd><CdtrRefInf><Ref>FT-${amount}</Ref></CdtrRefInf></Strd></RmtInf></TxDtls>`;
    const text = camt([['2026-03-17', '30', '', 'b']], 'EUR').replace(
      /<TxDtls>.*<\/TxDtls>/,
      transfer(10, 'A') + transfer(20, 'B'),
    );
    expect((await read(text)).lines).toMatchObject([
      { amount: '10.00', currency: 'EUR', name: 'A', reference: 'FT-10', bankId: 'b/1' },
      { amount: '20.00', currency: 'EUR', name: 'B', reference: 'FT-20', bankId: 'b/2' },
    ]);
  });

  test.each([
    [camt(LINES, 'USD'), '4 unclearCurrency'],
    [camt([['2026-02-30', '1', 'A']]), '4 notADay'],
    [camt([['2026-03-17', '1,5', 'A']]), '4 notANumber'],
    [camt(LINES).replaceAll('BkToCstmrStmt', 'BkToCstmrAcctRpt'), '- otherDocument'],
    [camt(LINES).slice(0, -30), '7 malformedXml'],
  ])('is refused with its line and cause: %#', async (text, cause) => expect(await causesOf(text)).toEqual([cause]));
});
