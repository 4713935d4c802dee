// JSON as people have it: in a file of any Unicode encoding that editors write, or pasted.

export const MAX_MEGABYTES = 5;

/** In bytes for a file, and in characters for the editor. */
export const MAX_SIZE = MAX_MEGABYTES * 1024 * 1024;

export const tooLarge = (what: string): string =>
  `${what} is larger than ${MAX_MEGABYTES} MB, the most that the playground takes. The data is unchanged.`;

/** `\s` takes in a byte-order mark, which JSON refuses. */
export const parseJson = (text: string): unknown => JSON.parse(text.replace(/^\s+/, ''));

/** JSON starts with an ASCII character, so without a byte-order mark a zero byte tells UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** Gives `undefined` rather than guess at a legacy code page. */
export function decode(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

export async function readJsonFile(file: File): Promise<{ text: string } | { refusal: string }> {
  if (file.size > MAX_SIZE) return { refusal: tooLarge(file.name) };
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return { refusal: `${file.name} could not be read. The data is unchanged.` };
  const text = decode(new Uint8Array(buffer));
  return text === undefined
    ? {
        refusal: `${file.name} is not text in UTF-8 or UTF-16. Save it as UTF-8, and load it again.`,
      }
    : { text };
}
