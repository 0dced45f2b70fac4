import { ListingsError } from './error.js';
import type { Reading } from './reading.js';
import type { ListingsInput } from './types.js';

export type Bytes = Uint8Array<ArrayBuffer>;

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export function isResponse(input: unknown): input is Response {
  return typeof input === 'object' && input !== null && 'ok' in input && 'headers' in input;
}

async function collect(
  stream: ReadableStream<Uint8Array>,
  reading: Reading,
  onChunk?: (loaded: number) => void,
): Promise<Bytes> {
  const { signal } = reading.options;
  const reader = stream.getReader();
  const cancel = (): void => void reader.cancel().catch(() => {});
  const chunks: Uint8Array[] = [];
  let size = 0;
  signal?.addEventListener('abort', cancel);
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      // A stream that went through a TextDecoderStream holds strings.
      const chunk = typeof next.value === 'string' ? new TextEncoder().encode(next.value) : next.value;
      size += chunk.length;
      reading.enforce('bytes', size);
      chunks.push(chunk);
      onChunk?.(size);
      await reading.breathe();
    }
  } catch (cause) {
    cancel();
    signal?.throwIfAborted();
    if (cause instanceof ListingsError || (cause as Error | undefined)?.name === 'AbortError') throw cause;
    throw new ListingsError('truncated', `The file is cut off or damaged after ${size} bytes.`, { cause });
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
  signal?.throwIfAborted();

  if (chunks.length === 1) return chunks[0] as Bytes;
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
    await reading.breathe();
  }
  return bytes;
}

async function receive(input: Exclude<ListingsInput, string>, reading: Reading): Promise<Bytes> {
  const { onProgress } = reading.options;
  const download = (stream: ReadableStream<Uint8Array>, total?: number): Promise<Bytes> =>
    collect(stream, reading, (loaded) =>
      onProgress?.(total && loaded <= total ? { loaded, total } : { loaded }),
    );

  if (isResponse(input)) {
    if (!input.ok) {
      const status = `${input.status} ${input.statusText}`.trim();
      const where = input.url ? ` for ${input.url.split('?')[0]}` : '';
      throw new ListingsError('http', `The server answered ${status}${where}.`);
    }
    // The length of an encoded response counts other bytes than those that arrive here.
    const length = input.headers.has('content-encoding') ? 0 : Number(input.headers.get('content-length'));
    return input.body ? download(input.body, length) : new Uint8Array();
  }
  if (ArrayBuffer.isView(input) || input instanceof ArrayBuffer) {
    reading.enforce('bytes', input.byteLength);
    onProgress?.({ loaded: input.byteLength, total: input.byteLength });
    return input instanceof ArrayBuffer ? new Uint8Array(input) : (input as Bytes);
  }
  if (input instanceof Blob) {
    reading.enforce('bytes', input.size);
    return download(input.stream(), input.size);
  }
  if (typeof input?.getReader === 'function') return download(input);
  throw new ListingsError('bad-option', 'The input must be a string, bytes, a Blob, a Response or a stream.');
}

/** Small pieces keep a decompression bomb from growing far past the limit before it is seen. */
function inPieces(bytes: Bytes, size = 16_384): ReadableStream<Bytes> {
  let offset = 0;
  return new ReadableStream({
    pull(controller) {
      if (offset < bytes.length) controller.enqueue(bytes.subarray(offset, (offset += size)));
      else controller.close();
    },
  });
}

/** All the bytes of an input, gunzipped if need be. */
export async function loadBytes(input: Exclude<ListingsInput, string>, reading: Reading): Promise<Bytes> {
  const bytes = await receive(input, reading);
  if (!startsWith(bytes, [0x1f, 0x8b])) return bytes;
  return collect(inPieces(bytes).pipeThrough(new DecompressionStream('gzip')), reading);
}
