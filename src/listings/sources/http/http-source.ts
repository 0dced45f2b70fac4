import { queryToParams } from '../../query-params.js';
import { sanitizeListing } from '../../sanitize.js';
import type { ListingSource, SearchResult } from '../../source.js';

export interface HttpSourceOptions {
  headers?: HeadersInit;
}

/** A source that asks a server with GET requests. */
export function httpSource(url: string, { headers }: HttpSourceOptions = {}): ListingSource {
  return {
    async search(query, options) {
      const address = `${url}${url.includes('?') ? '&' : '?'}${queryToParams(query)}`;
      const response = await fetch(address, { headers, signal: options?.signal });
      if (!response.ok) throw new Error(`The search server answered ${response.status}.`);
      const result = (await response.json()) as SearchResult;
      return { ...result, items: result.items.flatMap((item) => sanitizeListing(item, response.url) ?? []) };
    },
  };
}
