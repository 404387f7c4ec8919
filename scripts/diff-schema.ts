import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { startThrowawayPostgres } from '@/lib/platform/database/embedded/start-throwaway-postgres';
import { migrate } from '@/lib/platform/database/migrate';
import { catalogueAdapter } from './catalogue-adapter';

/** Prisma's native schema engine is downloaded from outside npm; this one comes in a package. */
function loadSchemaEngine() {
  const folder = dirname(createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm'));
  const module = new WebAssembly.Module(readFileSync(join(folder, 'schema_engine_bg.wasm')));
  const { exports } = new WebAssembly.Instance(module, { './schema_engine_bg.js': bindings });
  (bindings as unknown as { __wbg_set_wasm(wasm: unknown): void }).__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  return bindings.SchemaEngine;
}

const SchemaEngine = loadSchemaEngine();

/** The SQL that takes a database with all the migrations to the schema; empty when they agree. */
export async function diffSchema(schemaDir: string, migrationsDir: string): Promise<string> {
  const files = readdirSync(schemaDir)
    .filter((name) => name.endsWith('.prisma'))
    .sort()
    .map((name) => ({ path: name, content: readFileSync(join(schemaDir, name), 'utf8') }));
  const postgres = await startThrowawayPostgres();
  const client = new pg.Client(postgres.url);
  try {
    await migrate(postgres.url, migrationsDir);
    await client.connect();
    const engine = await SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => {},
      catalogueAdapter(client),
    );
    const { stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: schemaDir },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: null,
      filters: { externalTables: [], externalEnums: [] },
    });
    const sql = stdout?.trim() ?? '';
    return sql === '-- This is an empty migration.' ? '' : sql;
  } finally {
    await client.end();
    await postgres.stop();
  }
}
