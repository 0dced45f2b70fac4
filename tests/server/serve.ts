import { listen } from '../../examples/server/listen.js';

/** Serves a handler on loopback, until `close` is called or the test ends. */
export async function serve(handler, test?) {
  const server = await listen(handler);
  const close = () => server.close().closeAllConnections();
  test?.after(close);
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

/** Settles when the client has gone. */
export const abandoned = ({ signal }) =>
  new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener('abort', resolve)));

/** A promise, with its `resolve` as `open`. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}
