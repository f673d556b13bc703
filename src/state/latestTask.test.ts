import { expect, test, vi } from 'vitest';
import { LatestTask } from './latestTask';

/** Work that reports its name at once, and ends when it is told to. */
function job(name) {
  const starts = [];
  const work = (signal, report) =>
    new Promise((resolve, reject) => {
      starts.push({ signal, resolve, reject });
      report(() => name);
    });
  return { starts, work };
}

test('replaced work is aborted, and never shows', async () => {
  const [task, first, second] = [new LatestTask(), job('first'), job('second')];
  const seen = new Set();
  task.store.subscribe(({ shown }) => seen.add(shown?.value));
  task.start('a', 'a', first.work);
  task.start('b', 'b', second.work);
  expect([first, second].map(({ starts }) => starts[0].signal.aborted)).toEqual([true, false]);
  first.starts[0].resolve();
  second.starts[0].resolve();
  await vi.waitFor(() => expect(task.store.getState().ended).toEqual({ key: 'b', failure: null }));
  expect([...seen]).toEqual(['second']);
});

test('a stop lasts through new keys, until it is resumed or the subject changes', () => {
  const [task, { starts, work }] = [new LatestTask(), job('curves')];
  task.start('level 1', 'curves', work);
  task.stop();
  task.start('level 2', 'curves', work);
  expect(starts.map(({ signal }) => signal.aborted)).toEqual([true]);
  task.resume();
  task.stop();
  task.start('level 2', 'other curves', work);
  expect(starts.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
  expect(task.store.getState().stopped).toBeNull();
});

test('a failure is reported with its message, and ends the rest of the work', async () => {
  const [task, { starts, work }] = [new LatestTask(), job('curves')];
  task.start('a', 'a', work);
  starts[0].reject(new Error('out of memory'));
  await vi.waitFor(() => expect(task.store.getState().ended?.failure).toBe('out of memory'));
  expect(starts[0].signal.aborted).toBe(true);
});

test('later results wait their turn, but an urgent one is drawn at once', ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const task = new LatestTask();
  let report;
  task.start('a', 'a', (_, given) => new Promise(() => (report = given)));
  const shownAfter = (value, isUrgent) => {
    report(() => value, isUrgent);
    vi.advanceTimersByTime(1);
    return task.store.getState().shown.value;
  };
  expect([shownAfter(1), shownAfter(2), shownAfter(3, true)]).toEqual([1, 1, 3]);
});
