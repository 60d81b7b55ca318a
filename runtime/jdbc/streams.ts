// A web stream can only be read by waiting, and `writeSQL` cannot wait. So the streams made here remember their content.
import { notAvailable } from './faults.js';

let contents: WeakMap<object, string | Uint8Array> | undefined;

export function streamOf<Chunk extends string | Uint8Array>(
  chunk: Chunk,
  content: string | Uint8Array = chunk,
): ReadableStream<Chunk> {
  const stream = new ReadableStream<Chunk>({
    start(controller): void {
      if (chunk.length > 0) controller.enqueue(chunk);
      controller.close();
    },
  });
  contents ??= new WeakMap();
  contents.set(stream, content);
  return stream;
}

/** As in Java, a character outside ASCII becomes a question mark. */
export const asciiStreamOf = (text: string): ReadableStream<Uint8Array> =>
  streamOf<Uint8Array>(new TextEncoder().encode(text.replace(/\P{ASCII}/gu, '?')), text);

/** Anything but a stream stands for itself. */
export function contentOf(value: unknown): unknown {
  if (!(value instanceof ReadableStream)) return value;
  return (
    contents?.get(value) ??
    notAvailable('writeSQL cannot wait for a stream: read it beforehand, and write the string or the Uint8Array')
  );
}
