// Loads the listings file into ClickHouse. On a cluster, first run createClickhouseTables on every server.
import { createClickhouseTables, loadClickhouse } from '../../src/server/index.js';
import { clickhouseOptions, readListingsFile } from './source.js';

const options = clickhouseOptions();
const listings = await readListingsFile();
await createClickhouseTables(options);
console.log(`Loaded ${await loadClickhouse(listings, options)} listings into ${options.table}.`);
