import { buf as crc32 } from 'crc-32';
import type { Caption, Picture } from './standaloneSvg';

const PIXELS_PER_UNIT = 3;
/** Browsers refuse larger canvases. */
const LONGEST_SIDE = 8192;
/** The signature and the IHDR chunk, which must come first. */
const HEADER_BYTES = 33;

export async function toPng({ svg, width, height }: Picture, { title, notes }: Caption): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode().catch((cause: unknown) => {
    throw new Error(
      'the browser would not draw the picture. The host may forbid data: images; SVG still works.',
      { cause },
    );
  });
  const scale = Math.min(PIXELS_PER_UNIT, LONGEST_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await canvas.convertToBlob({ type: 'image/png' });
  const text = [textChunk('Title', title), textChunk('Description', notes.join('\n'))];
  return new Blob([png.slice(0, HEADER_BYTES), ...text, png.slice(HEADER_BYTES)], { type: png.type });
}

/** An iTXt chunk: length, type, keyword, five zero bytes for "plain, in no language", UTF-8 text, checksum. */
function textChunk(keyword: string, text: string): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  // The zeros are numbers, because a NUL in a string would not survive the HTML parser in the single file.
  const body = Uint8Array.from([...encoder.encode(`iTXt${keyword}`), 0, 0, 0, 0, 0, ...encoder.encode(text)]);
  const chunk = new Uint8Array(body.length + 8);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, body.length - 4);
  chunk.set(body, 4);
  view.setInt32(body.length + 4, crc32(body));
  return chunk;
}
