/** As `plainColumnProducts`, from the column at `first`, with `width` rounded up to a multiple of 8. */
export function columnProducts(sums: usize, first: usize, stride: usize, rows: usize, width: i32): void {
  const rowBytes = stride << 3;
  const end = first + rows * rowBytes;
  let offset: usize = 0;
  for (; width > 8; width -= 16, offset += 128) {
    let a = f64x2.splat(0);
    let b = a,
      c = a,
      d = a,
      e = a,
      f = a,
      g = a,
      h = a;
    for (let row = first; row < end; row += rowBytes) {
      const scale = v128.load64_splat(row);
      const at = row + offset;
      a = f64x2.add(a, f64x2.mul(scale, v128.load(at)));
      b = f64x2.add(b, f64x2.mul(scale, v128.load(at, 16)));
      c = f64x2.add(c, f64x2.mul(scale, v128.load(at, 32)));
      d = f64x2.add(d, f64x2.mul(scale, v128.load(at, 48)));
      e = f64x2.add(e, f64x2.mul(scale, v128.load(at, 64)));
      f = f64x2.add(f, f64x2.mul(scale, v128.load(at, 80)));
      g = f64x2.add(g, f64x2.mul(scale, v128.load(at, 96)));
      h = f64x2.add(h, f64x2.mul(scale, v128.load(at, 112)));
    }
    storeEight(sums + offset, a, b, c, d);
    storeEight(sums + offset + 64, e, f, g, h);
  }
  if (width <= 0) return;
  let a = f64x2.splat(0);
  let b = a,
    c = a,
    d = a;
  for (let row = first; row < end; row += rowBytes) {
    const scale = v128.load64_splat(row);
    const at = row + offset;
    a = f64x2.add(a, f64x2.mul(scale, v128.load(at)));
    b = f64x2.add(b, f64x2.mul(scale, v128.load(at, 16)));
    c = f64x2.add(c, f64x2.mul(scale, v128.load(at, 32)));
    d = f64x2.add(d, f64x2.mul(scale, v128.load(at, 48)));
  }
  storeEight(sums + offset, a, b, c, d);
}

function storeEight(at: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(at, a);
  v128.store(at, b, 16);
  v128.store(at, c, 32);
  v128.store(at, d, 48);
}
