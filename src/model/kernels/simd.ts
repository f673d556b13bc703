import binary from 'virtual:simd-kernels';

/** The exports of `kernels/index.ts`. Each takes the addresses of its arrays, and then plain numbers. */
type Kernels = Record<
  'zigguratBlock' | 'scoreSymbols' | 'weighSymbols' | 'columnProducts' | 'addCompareSelect',
  (...args: number[]) => number
>;

/** In pages of 64 kB. The memory never grows, since that would detach the arrays on it. */
const PAGES = 16;

function instantiate(): { kernels: Kernels; buffer: ArrayBuffer } | null {
  try {
    const module = new WebAssembly.Module(Uint8Array.from(atob(binary), (byte) => byte.charCodeAt(0)));
    const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
    const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as Kernels;
    return { kernels, buffer: memory.buffer };
  } catch {
    return null;
  }
}

const instance = instantiate();
const buffer = instance?.buffer ?? new ArrayBuffer(PAGES * 2 ** 16);
let reservedBytes = 0;

/**
 * Null where a content security policy forbids WebAssembly. Each kernel has a plain loop that runs then. The two do
 * the same arithmetic in the same order, so a seed gives the same digits on every host.
 */
export const simd = instance?.kernels ?? null;

interface ArrayType<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
}

/** An array that the kernels can reach, at the address `byteOffset`. It is never freed, so call this once, as a module loads. */
export function kernelArray<T>(Type: ArrayType<T>, length: number): T {
  const array = new Type(buffer, reservedBytes, length);
  reservedBytes += 64 * Math.ceil((length * Type.BYTES_PER_ELEMENT) / 64);
  return array;
}
