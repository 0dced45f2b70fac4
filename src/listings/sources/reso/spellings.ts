// Core compares names letter for letter. To find "Łódź" for "lodz", the feed's own spellings must be known.
import { fold } from '../../fold.js';
import { type Cached, cached } from '../http/cached.js';
import { SourceError } from '../http/error.js';
import type { ResoClient } from './client.js';
import { fieldNames, isListed } from './filter.js';
import { all, type Condition, oneOf, quote } from './odata.js';
import type { NameFilter, Settings } from './options.js';

const maxRequests = 200;
const maxAge = 3_600_000;
const notUnderstood = [400, 413, 501];

/** Each request starts after the last name of the one before, so a town of any size costs one at most. */
async function lookUp(client: ResoClient, field: string, listed: Condition): Promise<string[] | undefined> {
  const names = new Set<string>();
  let last = '';
  try {
    for (let request = 0; request < maxRequests; request++) {
      const values = await client.firstValues(field, all(listed, `${field} gt ${quote(last)}`));
      if (!values.length) return [...names];
      if (!values.every((value) => typeof value === 'string') || names.has(values.at(-1)!)) break;
      for (const value of values) names.add((last = value));
    }
  } catch (error) {
    if (!(error instanceof SourceError && notUnderstood.includes(error.status!))) throw error;
  }
  return undefined;
}

/** Returns what turns names into a condition, or into nothing when the feed's spellings cannot be had. */
export function nameMatcher(
  client: ResoClient,
  settings: Settings,
): (filter: NameFilter, names?: string[], signal?: AbortSignal) => Promise<Condition | undefined> {
  const { spellings } = settings;
  const inFeed = (filter: NameFilter): Cached<string[] | undefined> =>
    cached(() => lookUp(client, fieldNames[filter], isListed(settings)), maxAge);
  const lookedUp = { region: inFeed('region'), city: inFeed('city'), type: inFeed('type') };

  return async (filter, names, signal) => {
    if (!names?.length) return true;
    if (spellings === 'exact') return oneOf(fieldNames[filter], names);
    const wanted = new Set(names.map(fold));
    const known = spellings?.[filter] ?? (await lookedUp[filter].get(signal));
    const matching = known?.filter((name) => wanted.has(fold(name.trim())));
    return matching && oneOf(fieldNames[filter], matching);
  };
}
