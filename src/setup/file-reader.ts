import type { ReactiveControllerHost } from 'lit';
import { prepareListings } from '../listings/prepared.js';
import type { ReadOptions } from '../listings/read/types.js';
import { inspect, type Inspection, type Report } from '../report/inspect.js';

export interface Outcome {
  report: Report;
  /** The `.gable.json` file, and its address for the preview. */
  prepared: Blob;
  url: string;
  hasRelativePhotos: boolean;
  lacksCurrency: boolean;
  /** The fields that the reader has found by itself in any reading of this file, so that corrections move no row. */
  foundFields: string[];
}

/** Without a price the file is still shown, so that its owner can pick the column. */
function inspectLeniently(file: File, options: ReadOptions): Promise<Inspection> {
  return inspect(file, options).catch((error) => {
    if (error.code !== 'no-price-column') throw error;
    return inspect(file, { ...options, fields: { ...options.fields, price: null } });
  });
}

/** Reads the owner's file again whenever it or its options change. The newest request wins. */
export class OwnFileReader {
  /** The last good reading of this file. After an error it is out of date. */
  outcome?: Outcome;
  error?: string;
  isReading = false;
  #file?: File;
  #optionsText?: string;
  #abort?: AbortController;

  constructor(private readonly host: ReactiveControllerHost) {}

  async read(file: File, options: ReadOptions): Promise<void> {
    const optionsText = JSON.stringify(options);
    if (file === this.#file && optionsText === this.#optionsText) return;
    if (file !== this.#file) this.#keep(undefined);
    [this.#file, this.#optionsText, this.isReading, this.error] = [file, optionsText, true, undefined];
    this.#abort?.abort();
    const { signal } = (this.#abort = new AbortController());
    try {
      const { result, report, isPrepared } = await inspectLeniently(file, { ...options, signal });
      signal.throwIfAborted();
      // It has no columns, so a field that its owner left out here would be published all the same.
      if (isPrepared) throw new Error('It is prepared already. Choose the file that it was made from.');
      const prepared = new Blob([prepareListings(result.listings, { extra: result.extra })]);
      const hasRelativePhotos = result.listings.some(({ images }) =>
        images.some((link) => !/^(\w+:|\/\/)/.test(link)),
      );
      const lacksCurrency = result.listings.some(({ price, currency }) => price !== undefined && !currency);
      const found = Object.keys(result.fields).filter((field) => !(field in (options.fields ?? {})));
      const foundFields = [...new Set([...(this.outcome?.foundFields ?? []), ...found])];
      this.#keep({
        report,
        prepared,
        url: URL.createObjectURL(prepared),
        hasRelativePhotos,
        lacksCurrency,
        foundFields,
      });
      if (report.total === 0) this.error = 'It holds no homes to show. The problems below say why.';
    } catch (error) {
      if (signal.aborted) return;
      this.error = (error as Error).message;
    }
    this.isReading = false;
    this.host.requestUpdate();
  }

  #keep(outcome: Outcome | undefined): void {
    if (this.outcome) URL.revokeObjectURL(this.outcome.url);
    this.outcome = outcome;
  }
}
