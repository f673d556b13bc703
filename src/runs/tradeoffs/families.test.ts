import { expect, test } from 'vitest';
import { readLink } from '../../settings/permalink';
import { familiesOf } from './families';
import { needOf } from './need';
import { screenFamily } from './screenFamily';
import { correctSiblings } from './siblings';

function needFor(link) {
  const { settings, display } = readLink(`#v=2&nr=8&${link}`).scene;
  return needOf(settings, display);
}

const screened = (family, need) => screenFamily(family, need, 9).candidates;

test('past 16 antennas, GSM keeps the limit and each size that brings another bit', () => {
  const sizes = familiesOf('gsm', needFor('need-nt=26&need-rf=2')).map(({ nt }) => nt);
  // 17 antennas are the first with 128 pairs, and 24 the first with 256.
  expect(sizes.filter((nt) => nt > 15)).toEqual([16, 17, 20, 24, 26]);
});

test('the sizes that HSSK skips would have gained under 0.15 dB on a size that is tried', () => {
  const need = needFor('rate=6&need-nt=24&need-rf=4');
  const bestOf = (families) =>
    Math.min(...families.flatMap((family) => screened(family, need)).map(({ likelyDb }) => likelyDb));
  const families = familiesOf('hssk', need).filter(({ nt }) => nt >= 20);
  const everyDistance = families.map((family) => ({ ...family, triesEveryDistance: true }));
  expect(families.filter(({ triesEveryDistance }) => triesEveryDistance).map(({ nt }) => nt)).toEqual([
    20, 24,
  ]);
  expect(bestOf(families) - bestOf(everyDistance)).toBeLessThan(0.15);
});

test('a reading moves its siblings by the same amount, and no other design', () => {
  const need = needFor('rate=7&need-nt=26&need-rf=2');
  const members = familiesOf('gssk', need).flatMap((family) => screened(family, need));
  const at = (antennas, rate) => members.find((each) => each.antennas === antennas && each.rate === rate);
  const [read, sibling, other] = [at(24, 7), at(26, 7), { ...at(26, 8) }];
  read.simulated = { reading: { value: read.likelyDb - 0.2 } };
  correctSiblings(read, members);
  expect(sibling.leastDb).toBeCloseTo(sibling.screenedDb - 0.2, 9);
  expect(at(26, 8)).toEqual(other);
});
