// Bytes to characters, whichever way the file was saved.

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Enough to see a byte-order mark or a file signature. */
const SIGNATURE_BYTES = 4;
/** Non-ASCII bytes held back at most, in wait for the end of a character. */
const MOST_HELD = 1 << 16;

const NOT_TEXT: [signature: string, cause: string][] = [
  ['504b0304', 'a ZIP archive, such as an .xlsx or .ods workbook; save it as CSV'],
  ['d0cf11e0', 'an .xls workbook; save it as CSV'],
  ['25504446', 'a PDF document; export the amounts as CSV'],
  ['1f8b', 'compressed with gzip; unpack it first'],
  ['fffe0000', 'UTF-32; save it as UTF-8'],
  ['0000feff', 'UTF-32; save it as UTF-8'],
];

/** Without bytes, it gives what it has held back. */
type Decoder = (bytes?: Uint8Array) => string;

function join(a: Uint8Array, b: Uint8Array): Uint8Array {
  if (a.length === 0) return b;
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

function namedDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding);
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

/** UTF-8 where that is valid, and else Windows-1252. The two agree on digits and delimiters. */
function byteDecoder(): Decoder {
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const windows = new TextDecoder('windows-1252');
  let held: Uint8Array = new Uint8Array(0);
  return (more) => {
    const bytes = more ? join(held, more) : held;
    const afterAscii = bytes.findLastIndex((byte) => byte < 0x80) + 1;
    const end = more && bytes.length - afterAscii < MOST_HELD ? afterAscii : bytes.length;
    const whole = bytes.subarray(0, end);
    held = bytes.subarray(end);
    try {
      return utf8.decode(whole);
    } catch {
      // Without `stream`, some versions of Node decode this as Latin-1, which has no dashes.
      return windows.decode(whole, { stream: true });
    }
  };
}

function chooseDecoder(start: Uint8Array, encoding: string | undefined): Decoder {
  const hex = Array.from(start.subarray(0, SIGNATURE_BYTES), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
  const refusal = NOT_TEXT.find(([signature]) => hex.startsWith(signature));
  if (refusal) throw new Error(`the input is ${refusal[1]}`);
  if (encoding !== undefined) return namedDecoder(encoding);
  // Without a mark, the zero half of an ASCII character gives UTF-16 away.
  if (hex.startsWith('fffe') || (start[0] > 0 && start[1] === 0)) return namedDecoder('utf-16le');
  if (hex.startsWith('feff') || (start[0] === 0 && start[1] > 0)) return namedDecoder('utf-16be');
  return byteDecoder();
}

export async function* decode(chunks: Chunks, encoding?: string): AsyncGenerator<string> {
  let start: Uint8Array = new Uint8Array(0);
  let decoder: Decoder | undefined;
  for await (const chunk of chunks) {
    if (decoder) yield decoder(chunk);
    else if ((start = join(start, chunk)).length >= SIGNATURE_BYTES) {
      yield (decoder = chooseDecoder(start, encoding))(start);
    }
  }
  if (!decoder) yield (decoder = chooseDecoder(start, encoding))(start);
  yield decoder();
}
