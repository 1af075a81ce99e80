import { deflateSync, Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { pauseNowAndThen } from './pause.ts';
import type { SiteFile } from './site-file.ts';

const PIECE_BYTES = 4_000_000;
const SLICE_BYTES = 200_000;

/** A `Zip` keeps each entry to the end, and a `ZipDeflate` has 100 kB of buffers. This one has none. */
class SmallText extends ZipPassThrough {
  override compression = 8;

  protected override process(bytes: Uint8Array, isLast: boolean): void {
    this.ondata(null, deflateSync(bytes, { level: 3 }), isLast);
  }
}

/** The zip grows as a list of blobs, which a browser may keep on disk. Pictures are compressed already. */
export async function zipSite(files: AsyncIterable<SiteFile>): Promise<Blob> {
  const pause = pauseNowAndThen();
  const pieces: Blob[] = [];
  let [chunks, size]: [Uint8Array<ArrayBuffer>[], number] = [[], 0];
  const zip = new Zip((error, chunk, isLast) => {
    if (error) throw error;
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
    size += chunk.length;
    if (size < PIECE_BYTES && !isLast) return;
    pieces.push(new Blob(chunks));
    [chunks, size] = [[], 0];
  });
  for await (const { path, contents } of files) {
    const isText = typeof contents === 'string';
    const bytes = isText ? new TextEncoder().encode(contents) : contents;
    const Entry = !isText ? ZipPassThrough : bytes.length > SLICE_BYTES ? ZipDeflate : SmallText;
    const entry = new Entry(path);
    zip.add(entry);
    let at = 0;
    for (; at + SLICE_BYTES < bytes.length; at += SLICE_BYTES) {
      entry.push(bytes.subarray(at, at + SLICE_BYTES));
      await pause();
    }
    entry.push(bytes.subarray(at), true);
  }
  zip.end();
  return new Blob(pieces, { type: 'application/zip' });
}
