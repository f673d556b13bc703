import { buf as crc32 } from 'crc-32';
import type { Description, Picture } from './standaloneSvg';

const METRES_PER_INCH = 0.0254;
/** Browsers refuse larger canvases. */
const LONGEST_SIDE = 8192;
/** The signature and the IHDR chunk, which must come first. */
const HEADER_BYTES = 33;

export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

export async function toPng(
  { svg, width, height }: Picture,
  { title, notes }: Description,
  pixelsPerInch: number,
): Promise<Blob> {
  const image = new Image();
  image.src = svgAddress(svg);
  await image.decode().catch((cause: unknown) => {
    throw new Error(
      'the browser would not draw the picture. The host may forbid data: images; SVG still works.',
      { cause },
    );
  });
  const scale = Math.min(pixelsPerInch, LONGEST_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await canvas.convertToBlob({ type: 'image/png' });
  const chunks = [textChunk('Title', title), textChunk('Description', notes.join('\n')), densityChunk(scale)];
  return new Blob([png.slice(0, HEADER_BYTES), ...chunks, png.slice(HEADER_BYTES)], { type: png.type });
}

/** An iTXt chunk: type, keyword, five zero bytes for "plain, in no language", UTF-8 text. */
function textChunk(keyword: string, text: string): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  // The zeros are numbers, because a NUL in a string would not survive the HTML parser in the single file.
  return chunkOf(
    Uint8Array.from([...encoder.encode(`iTXt${keyword}`), 0, 0, 0, 0, 0, ...encoder.encode(text)]),
  );
}

/** A pHYs chunk, by which a document places the picture at its size: pixels to the unit across and down, and 1 for metres. */
function densityChunk(pixelsPerInch: number): Uint8Array<ArrayBuffer> {
  const body = Uint8Array.from([...new TextEncoder().encode('pHYs'), ...new Uint8Array(8), 1]);
  for (const at of [4, 8])
    new DataView(body.buffer).setUint32(at, Math.round(pixelsPerInch / METRES_PER_INCH));
  return chunkOf(body);
}

/** Puts the length before a chunk's type and data, and the checksum after. */
function chunkOf(body: Uint8Array): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(body.length + 8);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, body.length - 4);
  chunk.set(body, 4);
  view.setInt32(body.length + 4, crc32(body));
  return chunk;
}
