/** As `plainAddCompareSelect`. The 64 path costs are four vectors of bytes, which stay in registers. */
export function addCompareSelect(
  received: usize,
  branchCosts: usize,
  pathCosts: usize,
  decisions: usize,
  steps: i32,
): void {
  let a = v128.load(pathCosts);
  let b = v128.load(pathCosts, 16);
  let c = v128.load(pathCosts, 32);
  let d = v128.load(pathCosts, 48);
  for (let step = 0; step < steps; step++, received += 2, decisions += 8) {
    const costs = branchCosts + ((3 * i32(load<u8>(received)) + i32(load<u8>(received, 1))) << 6);
    const sameLow = v128.load(costs);
    const sameHigh = v128.load(costs, 16);
    const otherLow = v128.load(costs, 32);
    const otherHigh = v128.load(costs, 48);

    const evenLowViaZero = i8x16.add(a, sameLow);
    const evenLow = i8x16.min_u(evenLowViaZero, i8x16.add(c, otherLow));
    const oddLowViaZero = i8x16.add(a, otherLow);
    const oddLow = i8x16.min_u(oddLowViaZero, i8x16.add(c, sameLow));
    const evenHighViaZero = i8x16.add(b, sameHigh);
    const evenHigh = i8x16.min_u(evenHighViaZero, i8x16.add(d, otherHigh));
    const oddHighViaZero = i8x16.add(b, otherHigh);
    const oddHigh = i8x16.min_u(oddHighViaZero, i8x16.add(d, sameHigh));
    store<u16>(decisions, i8x16.bitmask(i8x16.sub(evenLow, evenLowViaZero)));
    store<u16>(decisions, i8x16.bitmask(i8x16.sub(evenHigh, evenHighViaZero)), 2);
    store<u16>(decisions, i8x16.bitmask(i8x16.sub(oddLow, oddLowViaZero)), 4);
    store<u16>(decisions, i8x16.bitmask(i8x16.sub(oddHigh, oddHighViaZero)), 6);

    a = i8x16.shuffle(evenLow, oddLow, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
    b = i8x16.shuffle(evenLow, oddLow, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
    c = i8x16.shuffle(evenHigh, oddHigh, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
    d = i8x16.shuffle(evenHigh, oddHigh, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
    // Only differences matter, and none exceeds 12. So moving state 0 back to 16 now and then keeps all within a byte.
    if ((step & 31) === 31) {
      const excess = i8x16.splat(i8x16.extract_lane_u(a, 0) - 16);
      a = i8x16.sub(a, excess);
      b = i8x16.sub(b, excess);
      c = i8x16.sub(c, excess);
      d = i8x16.sub(d, excess);
    }
  }
  v128.store(pathCosts, a);
  v128.store(pathCosts, b, 16);
  v128.store(pathCosts, c, 32);
  v128.store(pathCosts, d, 48);
}
