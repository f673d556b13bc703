import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { defaultSettings } from '../settings/settings';
import { changeSettings, useStore } from './store';
import { followDrags } from './useBuiltSettings';

let built, unfollow;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  // Each look at the clock takes a millisecond, so a slice holds the same few steps on any machine.
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now++);
  useStore.setState({ settings: { ...defaultSettings, nt: 64 }, isDragging: true });
  built = [];
  unfollow = followDrags(({ rate }) => built.push(rate));
});

afterEach(() => {
  unfollow();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const letGo = () => useStore.setState({ isDragging: false });

test('a slow design takes several tasks, and further moves do not start it over', () => {
  changeSettings({ rate: 54.8 });
  vi.advanceTimersToNextTimer();
  expect(built).toEqual([]);
  for (const rate of [54.9, 55.1]) changeSettings({ rate });
  vi.runAllTimers();
  expect(built).toEqual([54.8, 55.1]);
});

test('letting go draws a quick design at once, and a slow one when it is built', () => {
  changeSettings({ rate: 40.3 });
  letGo();
  expect(built).toEqual([]);
  vi.runAllTimers();
  useStore.setState({ isDragging: true });
  changeSettings({ rate: 30, mapping: 'huffman' });
  letGo();
  expect(built).toEqual([40.3, 30]);
});

test('any other change drops what a drag has left to build', () => {
  changeSettings({ rate: 47.7 });
  letGo();
  changeSettings({ rate: 5 });
  vi.runAllTimers();
  expect(built).toEqual([]);
});
