import { actorOfUser } from '@/lib/market/access/actors';

const UNDO = new Error('Undo');

/** Works on a filled market and leaves it as it was. `as` gives a user's caller, and `attempt` undoes one call. */
export async function rolledBack(portal, work) {
  const transaction = portal.database.transaction(async (connection) => {
    const { db, sql } = connection;
    const database = { ...portal.database, ...connection, transaction: (inner) => inner(connection) };
    const within = { ...portal, database, jobs: { ...portal.jobs, send: async () => {} } };
    await work({
      db,
      sql,
      as: async ({ id }) => ({ portal: within, actor: await actorOfUser(db, id) }),
      async attempt(call) {
        await sql.query('SAVEPOINT attempt');
        return call().finally(() => sql.query('ROLLBACK TO attempt; RELEASE attempt'));
      },
    });
    throw UNDO;
  });
  await transaction.catch((error) => (error === UNDO ? undefined : Promise.reject(error)));
}
