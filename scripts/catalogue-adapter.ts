import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum as Type,
  type ColumnType,
  type SqlDriverAdapter,
  type SqlQuery,
} from '@prisma/driver-adapter-utils';
import type pg from 'pg';

/** By PostgreSQL's type id; any other column of the catalogue is text. */
const COLUMN_TYPES: Record<number, ColumnType> = {
  16: Type.Boolean,
  18: Type.Character,
  20: Type.Int64,
  21: Type.Int32,
  23: Type.Int32,
  26: Type.Int64,
  1005: Type.Int32Array,
  1007: Type.Int32Array,
  1009: Type.TextArray,
};

const unused = () => Promise.reject(new Error('Comparing schemas only reads the catalogue.'));

/** Lets the schema engine read PostgreSQL's catalogue, whose `"char"` columns Prisma's own adapter refuses. */
export function catalogueAdapter(client: pg.Client) {
  const identity = { provider: 'postgres', adapterName: 'catalogue' } as const;
  const adapter: SqlDriverAdapter = {
    ...identity,
    async queryRaw({ sql, args }: SqlQuery) {
      const { fields, rows } = await client.query({ text: sql, values: args, rowMode: 'array' });
      return {
        columnNames: fields.map(({ name }) => name),
        columnTypes: fields.map(({ dataTypeID }) => COLUMN_TYPES[dataTypeID] ?? Type.Text),
        rows,
      };
    },
    executeRaw: async ({ sql, args }) => (await client.query(sql, args)).rowCount ?? 0,
    executeScript: unused,
    startTransaction: unused,
    getConnectionInfo: () => ({ schemaName: 'public', supportsRelationJoins: true }),
    dispose: async () => {},
  };
  return bindMigrationAwareSqlAdapterFactory({ ...identity, connect: async () => adapter, connectToShadowDb: unused });
}
