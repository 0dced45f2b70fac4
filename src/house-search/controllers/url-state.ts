// The search's place in a page's query string. No DOM.
import { paramName, queryFromParams, queryKeys, queryToParams } from '../../listings/query-params.js';
import type { Query } from '../../listings/source.js';

export const views = ['grid', 'list', 'map', 'saved'] as const;
export type View = (typeof views)[number];

export interface UrlState {
  query: Query;
  view: View;
  /** The id of the open home. */
  home?: string;
}

const names = [...queryKeys.map(paramName), 'view', 'home'];

function toParams({ query, view, home }: UrlState): URLSearchParams {
  const params = queryToParams(query);
  params.set('view', view);
  if (home) params.set('home', home);
  return params;
}

/**
 * A query string with this state in it, and every other parameter exactly as it was. Only what differs from
 * `defaults` is written; an empty parameter clears a filter that the defaults have.
 */
export function writeUrlState(search: string, prefix: string, state: UrlState, defaults: UrlState): string {
  const [wanted, usual] = [state, defaults].map(toParams);
  const ours = new URLSearchParams();
  for (const name of names) {
    const values = wanted.getAll(name);
    if (JSON.stringify(values) === JSON.stringify(usual.getAll(name))) continue;
    for (const value of values.length ? values : ['']) ours.append(prefix + name, value);
  }
  const isOurs = (pair: string): boolean =>
    names.some((name) => new URLSearchParams(pair).has(prefix + name));
  const others = search
    .slice(1)
    .split('&')
    .filter((pair) => !isOurs(pair));
  const text = [...others, `${ours}`.replaceAll('%2C', ',')].filter(Boolean).join('&');
  return text && `?${text}`;
}

/** The state in a query string. Whatever is absent or mangled comes from `defaults`. */
export function readUrlState(search: string, prefix: string, defaults: UrlState): UrlState {
  const all = new URLSearchParams(search);
  const given = new URLSearchParams();
  const kept = toParams(defaults);
  for (const name of names) {
    for (const value of all.getAll(prefix + name)) {
      if (value) given.append(name, value);
      else kept.delete(name);
    }
  }
  return {
    query: { ...queryFromParams(kept), ...queryFromParams(given) },
    view: views.find((view) => view === given.get('view')) ?? defaults.view,
    home: given.get('home') ?? kept.get('home') ?? undefined,
  };
}
