export interface CorsOptions {
  /** The other origins whose pages may read the answers, or `*` for all. None by default. */
  allowOrigins?: string[] | '*';
  /** The request headers that those pages may send, such as `authorization`. */
  allowHeaders?: string[];
  /** Whether they may send cookies. The origins must then be named. */
  allowCredentials?: boolean;
}

function checkOptions({ allowOrigins = [], allowCredentials }: CorsOptions): void {
  if (allowOrigins === '*') {
    if (allowCredentials) throw new TypeError('allowCredentials needs a list of origins, not "*".');
    return;
  }
  const isOrigin = (text: string): boolean => URL.canParse(text) && new URL(text).origin === text;
  if (!Array.isArray(allowOrigins) || !allowOrigins.every(isOrigin))
    throw new TypeError('allowOrigins must be "*" or a list such as ["https://example.com"], with no paths.');
}

/** Returns what gives the cross-origin headers for a request. */
export function corsHeaders(options: CorsOptions): (request: Request) => Record<string, string> {
  checkOptions(options);
  const { allowOrigins = [], allowHeaders = [], allowCredentials } = options;

  return ({ method, headers }) => {
    const isOpen = allowOrigins === '*';
    const origin = isOpen ? '*' : allowOrigins.find((allowed) => allowed === headers.get('origin'));
    return {
      // Refusals vary too, or a cache would hand one to an origin that is allowed.
      ...(!isOpen && allowOrigins.length > 0 && { vary: 'Origin' }),
      ...(origin && {
        'access-control-allow-origin': origin,
        'access-control-expose-headers': 'Retry-After',
        ...(allowCredentials && { 'access-control-allow-credentials': 'true' }),
        ...(method === 'OPTIONS' && {
          'access-control-allow-headers': allowHeaders.join(', '),
          'access-control-max-age': '7200',
        }),
      }),
    };
  };
}
