/** As `plainZigguratBlock`. */
export function zigguratBlock(state: usize, edges: usize, normals: usize, misses: usize, count: i32): i32 {
  let a = load<i32>(state);
  let b = load<i32>(state, 4);
  let c = load<i32>(state, 8);
  let d = load<i32>(state, 12);
  let missed = 0;
  for (let i = 0; i < count; i++) {
    const word = rotl(a + d, 7) + a;
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = rotl(d, 11);
    const edge = edges + ((word & 255) << 3);
    const x = f64((word >> 7) | 1) * (1.0 / f64(1 << 24)) * load<f64>(edge);
    store<f64>(normals + (i << 3), x);
    if (abs(x) >= load<f64>(edge, 8)) store<i32>(misses + (missed++ << 2), (i << 8) | (word & 255));
  }
  store<i32>(state, a);
  store<i32>(state, b, 4);
  store<i32>(state, c, 8);
  store<i32>(state, d, 12);
  return missed;
}
