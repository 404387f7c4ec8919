// One object of each kind from the demo. `owners` are the codes of the parties and operators that it concerns, read
// from the tables and not through the portal. The first of them can open it.

const party = (id) => `(SELECT code FROM "Party" WHERE id = ${id})`;
const operator = (id) => `(SELECT code FROM "Operator" WHERE id = ${id})`;
const owners = (...codes) => `array_remove(ARRAY[${codes.join(', ')}], NULL) AS owners`;
const partiesOf = (ids) => `ARRAY(SELECT code FROM "Party" WHERE id = ANY(${ids})) AS owners`;
const day = (column) => `to_char(${column}, 'YYYY-MM-DD') AS day`;

const OWN = owners(party('"partyId"'));
const EITHER = owners(party('"partyId"'), operator('"operatorId"'));
const SIDES = owners(party('c."partyId"'), operator('c."requesterId"'), operator('c."connectingId"'));

const ofParty = (table, where = 'true') => `SELECT id, ${OWN} FROM "${table}" WHERE ${where}`;
const ofNobody = (table, where = 'true') => `SELECT id FROM "${table}" WHERE ${where}`;
const ofUser = (table) => `SELECT t.id, ${OWN} FROM "${table}" t JOIN "User" u ON u.id = t."userId"
  WHERE u.role = 'participant_admin'`;
const order = (where) => `SELECT o.id, ${SIDES}, to_char(o.start, 'YYYY-MM') AS month, ${day('o.start')}
  FROM "ReserveOrder" o JOIN "ReserveContract" c ON c.id = o."contractId" WHERE o."executedAt" IS NOT NULL AND ${where}`;
const payment = (where) => `SELECT "paymentId" AS id, ${EITHER} FROM "PaymentMatch"
  WHERE id NOT IN (SELECT "matchId" FROM "PaymentRelease") AND "paymentId" NOT IN (SELECT "paymentId" FROM "PaymentReversal") AND ${where}`;
const setPoints = (where) => `SELECT c.id, c.reference AS contract, d.month, d.month || '-01' AS day, ${SIDES}
  FROM "SetPointDelivery" d JOIN "ReserveContract" c ON c.id = d."contractId" WHERE ${where}`;
const reserveStatement = (where) => `SELECT s.key, r.month, r.month || '-01' AS day, c.id AS "contractId", ${SIDES}
  FROM "ReserveRunStatement" s JOIN "ReserveRun" r ON r.id = s."runId"
  JOIN "ReserveContract" c ON s.key = c."requesterId" || '_' || coalesce(c."partyId", c."connectingId") WHERE ${where}`;
const settledOrder = (where) => `SELECT o.id, s.key, s.month, s.owners FROM (${reserveStatement(where)}) s
  JOIN "ReserveOrder" o ON o."contractId" = s."contractId" AND to_char(o.start, 'YYYY-MM') = s.month
  WHERE o."executedAt" IS NOT NULL`;

const HOME = 'c."partyId" IS NOT NULL';
const ABROAD = 'c."partyId" IS NULL';

const QUERIES = {
  statement: `SELECT s.id, r.month, r.month || '-02' AS day, ${OWN} FROM "Statement" s JOIN "Run" r ON r.id = s."runId"
    WHERE r.status = 'published' AND s.kind = 'account'`,
  corrected: `SELECT s.id, r.id AS run, ${OWN} FROM "Statement" s JOIN "Run" r ON r.id = s."runId"
    WHERE r.revision = 2 AND s.kind = 'account'`,
  dispute: ofParty('Dispute'),
  disputeFile: `SELECT f.id, ${OWN} FROM "DisputeFile" f JOIN "Dispute" d ON d.id = f."disputeId"`,
  invoice: ofParty('Invoice', `"partyId" IS NOT NULL AND seller = 'operator' AND kind <> 'internal'`),
  lateInvoice: `SELECT i.id, ${OWN} FROM "InterestEntry" e JOIN "Invoice" i ON i.id = e."lateId"`,
  foreignInvoice: `SELECT id, ${EITHER} FROM "Invoice" WHERE "operatorId" IS NOT NULL`,
  netting: ofParty('Netting'),
  nettingRequest: ofParty('NettingRequest'),
  payment: payment('"partyId" IS NOT NULL'),
  foreignPayment: payment('"operatorId" IS NOT NULL'),
  guarantee: ofParty('Guarantee', '"fileId" IS NOT NULL'),
  party: `SELECT id, code, ARRAY[code] AS owners FROM "Party"`,
  partyRequest: ofParty('PartyRequest'),
  registration: `SELECT id, ${partiesOf('"partyIds"')} FROM "Registration" WHERE cardinality("partyIds") > 0`,
  attachment: `SELECT t.id, ${OWN} FROM "Attachment" t JOIN "Application" a ON a.id = t."applicationId"
    WHERE "partyId" IS NOT NULL AND "removedAt" IS NULL`,
  applicantFile: `SELECT id, '{}'::text[] AS owners, 'regulator' AS "hiddenFrom" FROM "Attachment" WHERE "applicationId" IS NOT NULL AND "removedAt" IS NULL
    AND "applicationId" IN (SELECT id FROM "Application" WHERE "partyId" IS NULL AND "submittedAt" IS NOT NULL)`,
  groupRequest: `SELECT id, proposer || parties || members AS owners FROM "GroupRequest"`,
  cascade: `SELECT "cascadeId" AS id, array_agg(${party('"partyId"')} ORDER BY position) AS owners
    FROM "CascadePlant" JOIN "PointAssignment" USING ("pointId") GROUP BY 1`,
  point: `SELECT p.id, array_remove(array_agg(o.code) || ${party('p."readerId"')}, NULL) AS owners
    FROM "MeteringPoint" p JOIN "PointAssignment" a ON a."pointId" = p.id JOIN "Party" o ON o.id = a."partyId"
    WHERE o.code = 'KANDILI' AND NOT EXISTS (SELECT FROM "PointAssignment" WHERE "pointId" = p.id AND id <> a.id) GROUP BY p.id`,
  upload: ofParty('Upload', '"partyId" IS NOT NULL'),
  user: ofParty('User', `role = 'participant_viewer'`),
  token: ofUser('ApiToken'),
  session: ofUser('Session'),
  notice: ofUser('Notice'),
  delegation: `SELECT id, ${owners(party('"grantorId"'), party('"granteeId"'))} FROM "Delegation"`,
  document: ofParty('MarketDocument', `"partyId" IS NOT NULL AND accepted AND kind = 'schedule'`),
  foreignDocument: `SELECT id, ${EITHER} FROM "MarketDocument" WHERE "operatorId" IS NOT NULL`,
  schedule: `SELECT id, ${day('day')}, ${party('"partyId"')} AS code, ${OWN} FROM "Schedule"`,
  confirmation: `SELECT id, party AS code, ${day('day')}, ARRAY[party] AS owners FROM "Confirmation"`,
  template: ofParty('ScheduleTemplate'),
  bidSet: `SELECT id, "auctionId" AS auction, ${party('"partyId"')} AS code, ${OWN} FROM "BidSet" WHERE "auctionId" IN (SELECT "auctionId" FROM "AuctionResult")`,
  transfer: `SELECT id, ${owners(party('"senderId"'), party('"receiverId"'))} FROM "RightTransfer"`,
  transferReceived: `SELECT id, ${owners(party('"receiverId"'), party('"senderId"'))} FROM "RightTransfer"`,
  rightReturn: ofParty('RightReturn'),
  boardNotice: ofParty('BoardNotice'),
  unit: `SELECT id, ${party('"partyId"')} || ARRAY(SELECT ${operator('"requesterId"')} FROM "ReserveContract"
    WHERE u.id = ANY("unitIds")) AS owners FROM "ReserveUnit" u`,
  offer: ofParty('ReserveOffer'),
  bidSheet: `SELECT ${day('day')}, ${party('"partyId"')} AS code, ${OWN} FROM "ReserveBidSheet"`,
  order: order(HOME),
  foreignOrder: order(ABROAD),
  setPoints: setPoints(HOME),
  foreignSetPoints: setPoints(ABROAD),
  reserveStatement: reserveStatement(`${HOME} AND c.product = 'afrr'`),
  foreignReserveStatement: reserveStatement(`${ABROAD} AND c.product = 'afrr'`),
  settledOrder: settledOrder(HOME),
  foreignSettledOrder: settledOrder(ABROAD),
  line: `SELECT id, ${owners(operator('"neighbourId"'))} FROM "VirtualLine"`,
  border: `SELECT o.code AS border, r.month, r.month || '-02' AS day, ARRAY[o.code] AS owners
    FROM "Operator" o, "ExchangeRun" r WHERE o.code = 'ME'`,
  ntc: `SELECT e.id, ${owners(operator('b."neighbourId"'))} FROM "NtcEntry" e JOIN "Border" b ON b.id = e."borderId"`,
  // The control block's business is that of all its operators.
  incident: `SELECT i.id, e."requestId", to_char("startedAt", 'YYYY-MM') AS month, ARRAY['XK'] AS owners
    FROM "Incident" i JOIN "IncidentEntry" e ON e."incidentId" = i.id WHERE e."requestId" IS NOT NULL`,
  controlReport: `SELECT id, ARRAY['XK'] AS owners FROM "FrceReport"`,

  auction: `SELECT "auctionId" AS id FROM "AuctionResult"`,
  announcement: ofNobody('Announcement', '"publishedAt" IS NOT NULL AND "withdrawnAt" IS NULL'),
  application: ofNobody('Application', '"submittedAt" IS NOT NULL'),
  bankStatement: ofNobody('BankStatement'),
  group: ofNobody('BalancingGroup'),
  profile: ofNobody('Profile'),
  run: `SELECT id, month, left(month, 4) AS year, month || '-02' AS day FROM "Run" WHERE status = 'published'`,
  study: ofNobody('GridStudy', 'result IS NOT NULL'),
  model: `SELECT "modelId" AS id, "fileId" AS file FROM "GridModelFile"`,
  incomeUse: `SELECT to_char(day, 'YYYY') AS year FROM "IncomeUse"`,
  whatIf: `SELECT id, "userId" AS author FROM "WhatIf"`,
};

/** One with an owner who can sign in, and by choice ZANA's, which has a user in each role. */
export async function findObjects(sql) {
  const { rows: users } = await sql.query(
    `SELECT email, role, coalesce(${party('"partyId"')}, ${operator('"operatorId"')}) AS code, id FROM "User"
     WHERE "disabledAt" IS NULL AND "passwordHash" IS NOT NULL ORDER BY "createdAt", email`,
  );
  const headOf = (code) => users.find((user) => user.code === code && /admin|neighbour/.test(user.role));
  const objects = {};
  for (const [kind, query] of Object.entries(QUERIES)) {
    const { rows } = await sql.query(`SELECT * FROM (${query}) found ORDER BY found::text`);
    const usable = rows
      .map((row) => ({ ...row, owner: row.owners?.map(headOf).find(Boolean) }))
      .filter(({ owners, owner }) => !owners?.length || owner);
    objects[kind] = usable.find(({ owner }) => owner?.code === 'ZANA') ?? usable[0];
  }
  return { objects, users, headOf };
}
