export type ListingsErrorCode =
  | 'bad-option'
  | 'empty'
  | 'html-page'
  | 'http'
  | 'malformed'
  | 'no-listings'
  | 'no-price-column'
  | 'too-deep'
  | 'too-large'
  | 'too-many-rows'
  | 'truncated'
  | 'unsupported-format';

/** A file that cannot be read at all. The message names the cause. */
export class ListingsError extends Error {
  override name = 'ListingsError';
  readonly code: ListingsErrorCode;

  constructor(code: ListingsErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
