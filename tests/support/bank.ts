/** A bank's table. Each line is `[day, signed amount, reference]`, with the bank's id where it gives one. */
export const bankTable = (lines, currency = 'ALL') =>
  [
    'date,amount,reference,bank reference,currency',
    ...lines.map(([day, amount, text, id = '']) => [day, amount, text, id, currency].join()),
  ].join('\n');

const signed = (amount, currency) =>
  `<Amt Ccy="${currency}">${String(amount).replace('-', '')}</Amt><CdtDbtInd>${String(amount).startsWith('-') ? 'DBIT' : 'CRDT'}</CdtDbtInd>`;

export const camtBalance = (code, amount) =>
  `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp>${signed(amount, 'ALL')}</Bal>`;

export const camtEntry = ([day, amount, text, id = ''], currency = 'ALL') => `
<Ntry>${signed(amount, currency)}<Sts><Cd>BOOK</Cd></Sts><BookgDt><Dt>${day}</Dt></BookgDt><AcctSvcrRef>${id}</AcctSvcrRef>
<NtryDtls><TxDtls><RmtInf><Ustrd>${text}</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>`;

export const camtDocument = (content) => `<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><GrpHdr><MsgId>1</MsgId></GrpHdr>
<Stmt><Id>1</Id><Acct><Id><IBAN>AL47212110090000000235698741</IBAN></Id></Acct>${content}</Stmt></BkToCstmrStmt></Document>`;

/** The same lines as camt.053. */
export const camt = (lines, currency = 'ALL') => camtDocument(lines.map((line) => camtEntry(line, currency)).join(''));
