import { columns } from './columns.js';
import { type ClickhouseOptions, Connection } from './connection.js';
import { nameParts, tableName } from './sql.js';

export interface ClickhouseSchemaOptions {
  /** `table` or `database.table`. */
  table: string;
  /** A name in `remote_servers`. The homes then lie in `<table>_local`, and `table` is `Distributed` over it. */
  cluster?: string;
}

const storage =
  'MergeTree ORDER BY (region_key, for_rent, price_band, type_key, bedrooms, bathrooms) ' +
  'SETTINGS index_granularity = 2048';

function create(table: string, engine: string): string {
  const definitions = columns.map(([name, type]) => `  ${name} ${type}`).join(',\n');
  return `CREATE TABLE IF NOT EXISTS ${tableName(table)} (\n${definitions}\n) ENGINE = ${engine}`;
}

/** The `CREATE TABLE` statements for `clickhouseSource`. On a cluster, every server needs them. */
export function clickhouseSchema({ table, cluster }: ClickhouseSchemaOptions): string[] {
  if (!cluster) return [create(table, storage)];
  if (!/^[\w-]+$/.test(cluster))
    throw new TypeError('`cluster` must be a name of letters, digits, hyphens and underscores.');
  const [name, database] = nameParts(table, 'table').reverse();
  const place = database ? `'${database}'` : 'currentDatabase()';
  return [
    create(`${table}_local`, storage),
    create(table, `Distributed('${cluster}', ${place}, '${name}_local', id_key)`),
  ];
}

/** Runs `clickhouseSchema` on one server. Tables that exist are left as they are. */
export async function createClickhouseTables(
  options: ClickhouseOptions & ClickhouseSchemaOptions,
): Promise<void> {
  const connection = new Connection(options);
  for (const statement of clickhouseSchema(options)) await connection.post(statement);
}
