// Times searches with facets over two ClickHouse shards on loopback, and checks every answer.
// npm run bench:clickhouse -- [--rows 10000000] [--each 10] [--clients 20] [--json]
import { cpus, loadavg, totalmem } from 'node:os';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { httpSource, memorySource } from '../../src/listings/index.js';
import { clickhouseSource, createSearchHandler, loadClickhouse } from '../../src/server/index.js';
import { comparable } from '../../tests/listings/sources/oracle.js';
import { reader, startCluster } from '../../tests/server/cluster.js';
import { serve } from '../../tests/server/serve.js';
import { copyStatement, letters } from './copies.js';
import { expectedAnswer } from './expected.js';
import { inventHomes, inventSearches } from './portal.js';

const count = (fallback) => ({ type: 'string', default: `${fallback}` });
const { values } = parseArgs({
  options: { rows: count(10_000_000), each: count(10), clients: count(20), json: { type: 'boolean' } },
});
const [rows, each, clients] = ['rows', 'each', 'clients'].map((name) => {
  if (!/^[1-9]\d*$/.test(values[name])) throw new RangeError(`--${name} must be a whole number from 1.`);
  return +values[name];
});
const timeout = 300_000;
const homes = inventHomes(Math.ceil(rows / letters.length));
const searches = inventSearches(homes.length, each);
const secondsSince = (start) => Math.round((performance.now() - start) / 100) / 10;

async function fill(cluster) {
  await loadClickhouse(homes, await cluster.createTable('originals'));
  const table = await cluster.createTable('homes');
  const copyOn = async (node) => {
    // Merges would take the processors from the searches.
    await node.sql('SYSTEM STOP MERGES');
    for (const letter of letters)
      await node.sql(copyStatement('originals_local', 'homes_local', letter, homes.length));
  };
  await Promise.all(cluster.nodes.map(copyOn));
  return table;
}

async function workOutAnswers() {
  const oracle = memorySource(homes, { locale: 'en' });
  for (const search of searches) search.expected = await expectedAnswer(oracle, search.query);
}

const serverWork = () => cluster.nodes.reduce((sum, node) => sum + node.processorTime, 0);

/** Runs every search once, shared among the clients. */
async function run(source, clientCount) {
  const waiting = [...searches];
  const done = [];
  const client = async () => {
    while (waiting.length) {
      const { kind, query, expected } = waiting.shift();
      const [start, workBefore] = [performance.now(), serverWork()];
      const result = await source.search(query).catch((error) => console.error(`${kind}: ${error.message}`));
      const time = performance.now() - start;
      done.push({
        kind,
        time,
        work: clientCount === 1 ? serverWork() - workBefore : NaN,
        failed: !result,
        wrong: !!result && !isDeepStrictEqual(comparable(result), expected),
      });
    }
  };
  await Promise.all(Array.from({ length: clientCount }, client));
  return done;
}

function summarize(done) {
  const at = (share, figure = 'time') =>
    Math.round(done.map((one) => one[figure]).sort((a, b) => a - b)[Math.ceil(done.length * share) - 1]);
  const sum = (flag) => done.filter((one) => one[flag]).length;
  return {
    searches: done.length,
    'median ms': at(0.5),
    'p95 ms': at(0.95),
    ...(at(0.5, 'work') >= 0 && { 'median server CPU ms': at(0.5, 'work') }),
    wrong: sum('wrong'),
    failed: sum('failed'),
  };
}

const cluster = await startCluster();
console.error('Loading the homes, and working out the right answers…');
const table = await fill(cluster);
await workOutAnswers();

const endpoint = await serve(
  createSearchHandler(clickhouseSource({ ...table, ...reader, locale: 'en', timeout })),
);
const source = httpSource(endpoint.url, { timeout });
let start = performance.now();
await source.search({});
const firstSearchSeconds = secondsSince(start);

const loadBefore = loadavg()[0];
const alone = await run(source, 1);
const loadAfter = loadavg()[0];
start = performance.now();
const together = await run(source, clients);

const kinds = [...new Set(searches.map(({ kind }) => kind))];
const results = {
  ...Object.fromEntries(kinds.map((kind) => [kind, summarize(alone.filter((one) => one.kind === kind))])),
  'All, one client': summarize(alone),
  [`All, ${clients} clients`]: summarize(together),
};
const setting = {
  rows: +(await cluster.nodes[0].sql('SELECT count() FROM homes')),
  clickhouse: await cluster.nodes[0].sql('SELECT version()'),
  machine: `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`,
  loadAverage: `${loadBefore.toFixed(1)} before the one-client run, ${loadAfter.toFixed(1)} after`,
  firstSearchSeconds,
  concurrentRunSeconds: secondsSince(start),
};
endpoint.close();
cluster.stop();

if (values.json) console.log(JSON.stringify({ ...setting, results }, null, 2));
else {
  console.log(setting);
  console.table(results);
}
if ([...alone, ...together].some(({ wrong, failed }) => wrong || failed)) process.exitCode = 1;
