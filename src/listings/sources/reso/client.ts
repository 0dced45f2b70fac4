// Reads rows from a RESO server, however it chooses to page them.
import { SourceError } from '../http/error.js';
import { isRecord, requester, type Server } from '../http/request.js';
import type { Condition } from './odata.js';
import type { Settings } from './options.js';
import type { ResoRecord } from './records.js';

export interface Selection {
  filter: Condition;
  /** Terms of `$orderby`. The key is added, to settle ties. */
  order?: string[];
  skip?: number;
  top: number;
  /** With more matches than this, only the total is of use. */
  giveUpAbove?: number;
}

export interface Rows {
  total: number;
  records: ResoRecord[];
}

interface Page extends Rows {
  next?: string;
}

/** A page may be empty and still have a next link, but not for ever. */
const maxIdlePages = 5;

const server: Server = {
  name: 'The RESO server',
  reasonIn: (body) => isRecord(body) && isRecord(body.error) && body.error.message,
};

function demand(holds: unknown, fault: string): asserts holds {
  if (!holds) throw new SourceError('malformed', `The RESO server’s reply cannot be used: ${fault}.`);
}

function resourceOf(url: string | URL): URL {
  if (!URL.canParse(url) || !/^https?:/i.test(`${url}`))
    throw new TypeError('resoSource needs `url`, the http or https address of a RESO Web API service.');
  const resource = new URL(url);
  if (resource.username || resource.password)
    throw new TypeError('resoSource takes credentials in `token` or `headers`, not in `url`.');
  resource.pathname = resource.pathname.replace(/(\/Property)?\/*$/, '/Property');
  resource.hash = '';
  return resource;
}

export class ResoClient {
  private readonly resource: URL;
  private readonly send: ReturnType<typeof requester>;

  constructor(private readonly settings: Settings) {
    this.resource = resourceOf(settings.url);
    this.send = requester(server, settings);
  }

  /** The total, and `top` rows unless the matches end first. */
  async read(selection: Selection, signal?: AbortSignal): Promise<Rows> {
    const { filter, order = [], skip = 0, top, giveUpAbove = Infinity } = selection;
    if (filter === false) return { total: 0, records: [] };
    const { batchSize, extras } = this.settings;
    const found = new Map<unknown, ResoRecord>();
    const addressOfRest = (): string =>
      this.addressOf({
        filter,
        orderby: [...order, 'ListingKey'].join(),
        // Not every server takes 0 for "only count".
        top: Math.max(1, Math.min(batchSize, top - found.size)),
        skip: skip + found.size,
        count: 'true',
        expand: top > 0 && extras.expand && 'Media',
      });

    let page = await this.get(addressOfRest(), signal);
    const { total } = page;
    demand(Number.isSafeInteger(total) && total >= 0, 'it has no count');
    const wanted = total > giveUpAbove ? 0 : Math.max(0, Math.min(top, total - skip));
    for (let idle = 0; ; page = await this.get(page.next ?? addressOfRest(), signal)) {
      const before = found.size;
      for (const record of page.records) {
        demand(record.ListingKey != null && record.ListingKey !== '', 'a record has no ListingKey');
        found.set(record.ListingKey, record);
      }
      if (found.size >= wanted) return { total, records: [...found.values()].slice(0, wanted) };
      idle = found.size > before ? 0 : idle + 1;
      demand(idle < (page.next ? maxIdlePages : 1), 'it has fewer records than it counts');
    }
  }

  /** The first values of a field in the server's order, with repeats. None means that there are no more. */
  async firstValues(field: string, filter: Condition): Promise<unknown[]> {
    const { batchSize, extras } = this.settings;
    let page = await this.get(
      this.addressOf({ filter, orderby: field, top: batchSize, select: extras.select && field }),
    );
    for (let idle = 1; !page.records.length && page.next; idle++) {
      demand(idle < maxIdlePages, 'its next links lead to no records');
      page = await this.get(page.next);
    }
    return page.records.map((record) => record[field]);
  }

  /** `URLSearchParams` would write a space as `+`, which OData reads as a plus. */
  private addressOf(options: Record<string, string | number | boolean | undefined>): string {
    const pairs = Object.entries(options)
      .filter(([, value]) => value && value !== true)
      .map(([name, value]) => `$${name}=${encodeURIComponent(value!)}`);
    return `${this.resource}${this.resource.search ? '&' : '?'}${pairs.join('&')}`;
  }

  private async get(address: string, signal?: AbortSignal): Promise<Page> {
    const { token } = this.settings;
    const headers = new Headers(this.settings.headers);
    headers.set('accept', 'application/json');
    const bearer = typeof token === 'function' ? await token() : token;
    // The platform's own complaint would quote the token.
    if (bearer && /[^ -~]/.test(bearer.trim())) throw new TypeError('The RESO token is not plain ASCII.');
    if (bearer) headers.set('authorization', `Bearer ${bearer.trim()}`);

    const { body, url } = await this.send(address, { headers, signal, redirect: 'error' });
    demand(isRecord(body), 'it is not a JSON object');
    const reason = server.reasonIn(body, 200, '');
    demand(!body.error, `it is an error${reason ? ` (${reason})` : ''}`);
    demand(Array.isArray(body.value) && body.value.every(isRecord), '"value" is not a list of records');
    return {
      records: body.value,
      total: parseFloat(`${body['@odata.count'] ?? body['@count']}`),
      next: this.ownLink(body['@odata.nextLink'] ?? body['@nextLink'], url),
    };
  }

  /** The token goes with each request, so a link to another origin is passed over, and `$skip` is used. */
  private ownLink(link: unknown, base: string): string | undefined {
    if (typeof link !== 'string' || !link || !URL.canParse(link, base)) return undefined;
    const { origin, href } = new URL(link, base);
    return origin === this.resource.origin ? href : undefined;
  }
}
