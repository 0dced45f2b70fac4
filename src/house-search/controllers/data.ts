import type { ReactiveController } from 'lit';
import { fold } from '../../listings/fold.js';
import type { Listing } from '../../listings/listing.js';
import type { ReadOptions, ReadProgress, ReadResult } from '../../listings/read/types.js';
import type { ListingSource, Query } from '../../listings/source.js';
import type { memorySource } from '../../listings/sources/memory/memory-source.js';
import { HouseLoadEvent } from '../events.js';
import type { HouseSearch } from '../house-search.js';
import { loadFile } from './load-file.js';

/** Homes that are loaded together: one file, or the `listings` array. */
interface Batch {
  region?: string;
  src?: string;
  given?: Listing[];
  loading?: Promise<void>;
  progress?: ReadProgress;
  listings?: Listing[];
  lacksText?: boolean;
}

/** Kept, because even a repeated `import()` takes a task, which would put every answer a frame late. */
let memoryModule: { memorySource: typeof memorySource } | undefined;

/** Finds the homes wherever the host says they are, and offers them as one `ListingSource`. */
export class DataController implements ReactiveController {
  /** Changes whenever the host names other data. */
  version = 0;
  private inputs: unknown[] = [];
  private batches: Batch[] = [];
  private remote?: () => ListingSource | Promise<ListingSource>;
  private built?: { key: string; source: Promise<ListingSource> };
  private loads = new AbortController();
  private observer?: MutationObserver;

  constructor(
    private readonly host: HouseSearch,
    private readonly language: { locale: string; loaded?: Promise<void> },
  ) {
    host.addController(this);
  }

  get isRemote(): boolean {
    return !!this.remote;
  }

  get isEmpty(): boolean {
    return !this.remote && !this.batches.length;
  }

  /** Whether every home is in memory and the language has not changed since, so that a search takes no time. */
  get isAtHand(): boolean {
    return this.built?.key === this.batches.length + this.language.locale;
  }

  /** Whether the homes are known to have no words to search. */
  get lacksText(): boolean {
    return this.batches.length > 0 && this.batches.every(({ lacksText }) => lacksText);
  }

  /** The names of the `house-region` children, when they are the data. */
  get regions(): string[] {
    return [...new Set(this.batches.flatMap(({ region }) => region ?? []))];
  }

  /** How much of the files being fetched has arrived, from 0 to 1, if that is known. */
  get progress(): number | undefined {
    const all = this.batches.flatMap(({ progress }) => progress ?? []);
    const sum = (key: keyof ReadProgress): number =>
      all.reduce((total, progress) => total + (progress[key] ?? NaN), 0);
    return Math.min(1, sum('loaded') / sum('total')) || undefined;
  }

  hostConnected(): void {
    this.observer ??= new MutationObserver(() => this.host.requestUpdate());
    this.observer.observe(this.host, { childList: true, subtree: true, attributeFilter: ['name', 'src'] });
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    this.abortLoads();
  }

  /** Takes note of what the host names now. */
  sync(): void {
    const { source, listings, endpoint, src } = this.host;
    const regions = [...(this.host.children ?? [])]
      .filter((child) => child.localName === 'house-region')
      .map((child): Batch => ({
        region: child.getAttribute('name') ?? '',
        src: child.getAttribute('src') ?? '',
      }))
      .filter((batch) => batch.region && batch.src);
    // By content, since frameworks hand over an equal object on every render.
    const files = JSON.stringify([src || regions, this.readOptions], (_, value) =>
      typeof value === 'function' ? `${value}` : value,
    );
    const inputs = [source ?? listings ?? (endpoint || files), !source && !listings && !!endpoint];
    if (inputs.every((input, index) => input === this.inputs[index])) return;

    this.inputs = inputs;
    this.version++;
    this.abortLoads();
    this.built = this.remote = undefined;
    this.batches = [];
    if (source) this.remote = () => source;
    else if (listings) this.batches = [{ given: listings }];
    else if (endpoint)
      this.remote = async () =>
        (await import('../../listings/sources/http/http-source.js')).httpSource(endpoint);
    else this.batches = src ? [{ src }] : regions;
  }

  /** A source that holds every home this query could match. The files that it needs are loaded once. */
  async sourceFor(query: Query): Promise<ListingSource> {
    const { batches, remote, version } = this;
    if (remote) return this.build('remote', async () => remote());

    const regions = query.region?.map(fold);
    const isNeeded = ({ region }: Batch): boolean =>
      !region ||
      ((regions?.includes(fold(region)) ?? true) &&
        (query.ids?.some((id) => id.startsWith(`${region}/`)) ?? true));
    [memoryModule] = await Promise.all([
      memoryModule ?? import('../../listings/sources/memory/memory-source.js'),
      // So that the first results are not in English for a moment.
      this.language.loaded,
      ...batches.filter(isNeeded).map((batch) => (batch.loading ??= this.load(batch))),
    ]);
    const { memorySource } = memoryModule;
    if (version !== this.version) throw new DOMException('The data was replaced.', 'AbortError');

    const loaded = batches.flatMap(({ listings }) => (listings ? [listings] : []));
    const { locale } = this.language;
    return this.build(loaded.length + locale, async () =>
      memorySource(([] as Listing[]).concat(...loaded), { locale }),
    );
  }

  /** A home that is in memory already. */
  peek(id: string): Listing | undefined {
    for (const { listings } of this.batches) {
      const found = listings?.find((listing) => listing.id === id);
      if (found) return found;
    }
  }

  /** Those of these homes that are listed now. */
  async lookUp(ids: string[], signal?: AbortSignal): Promise<Listing[]> {
    const found: Listing[] = [];
    // A server caps the length of a list, and of an address.
    const step = this.remote ? 25 : ids.length;
    for (let at = 0; at < ids.length; at += step) {
      const query = { ids: ids.slice(at, at + step), pageSize: step };
      const { items } = await (await this.sourceFor(query)).search(query, { signal });
      found.push(...items.filter(({ id }) => query.ids.includes(id)));
    }
    return found;
  }

  private get readOptions(): ReadOptions {
    const { format, fields, currency, readOptions } = this.host;
    return {
      ...readOptions,
      ...(format && { format }),
      ...(fields && { fields }),
      ...(currency && { currency }),
    };
  }

  private build(key: string, make: () => Promise<ListingSource>): Promise<ListingSource> {
    if (this.built?.key !== key) {
      const built = (this.built = { key, source: make() });
      built.source.catch(() => this.built === built && (this.built = undefined));
    }
    return this.built.source;
  }

  private abortLoads(): void {
    this.loads.abort();
    this.loads = new AbortController();
    for (const batch of this.batches) if (!batch.listings) batch.loading = undefined;
  }

  private async load(batch: Batch): Promise<void> {
    const { src, region, given } = batch;
    const { signal } = this.loads;
    const onProgress = (progress: ReadProgress): void => {
      batch.progress = progress;
      this.host.requestUpdate();
    };
    try {
      const { listings, problems, fields } = await (src
        ? loadFile(src, { ...this.readOptions, signal, onProgress })
        : Promise.resolve(given).then(readGiven));
      signal.throwIfAborted();
      // Files number their homes alike, so an id must say which file it is from.
      batch.listings = region
        ? listings.map((listing) => ({ ...listing, region, id: `${region}/${listing.id}` }))
        : listings;
      batch.lacksText = !listings.some(
        (home) => home.address ?? home.city ?? home.postcode ?? home.title ?? home.description,
      );
      this.host.dispatchEvent(new HouseLoadEvent({ count: listings.length, problems, fields, src }));
    } catch (error) {
      // The next search tries again.
      if (!signal.aborted) batch.loading = undefined;
      throw error;
    } finally {
      batch.progress = undefined;
    }
  }
}

function readGiven(given?: Listing[]): ReadResult {
  if (!Array.isArray(given)) throw new TypeError('`listings` must be an array.');
  const listings = given.map((listing, index) => {
    if (!listing || typeof listing !== 'object')
      throw new TypeError(`Item ${index} of \`listings\` is not an object.`);
    return typeof listing.id === 'string' ? listing : { ...listing, id: `${listing.id ?? `#${index}`}` };
  });
  return { listings, problems: [], fields: {} };
}
