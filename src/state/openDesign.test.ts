import { beforeEach, expect, test } from 'vitest';
import { keepingIdle } from '../settings/openedScene';
import { readLink, writeWholeLink } from '../settings/permalink';
import { presets, scenario } from '../settings/presets';
import { openDesign, openInExplore } from './openDesign';
import { addPin, useStore } from './store';

const state = useStore.getState;
const show = (keys) => useStore.setState(readLink(`#v=1&${keys}`).scene);
const pinned = () => state().pins.map(({ name, settings }) => name ?? `${settings.scheme} ${settings.nt}`);

beforeEach(() => useStore.setState(useStore.getInitialState()));

test('a preset keeps the user’s pins, overlays and alphabet, and replaces the last preset’s pins', () => {
  show('scheme=custom&symbols=01,10&pin=nt:9;name:Mine&pin=nt:8&overlay=ser;paper;0:0.1;run');
  openDesign(presets.seven);
  expect(pinned()).toEqual(['Mine', 'ee-hssk 8', 'ee-hssk 7', 'hssk 7']);
  // As after a reload, and with one of the preset's pins made the user's own.
  show(
    writeWholeLink({ ...state(), pins: state().pins.with(3, { ...state().pins[3], name: 'Kept' }) }).slice(5),
  );
  openDesign(presets.gssk);
  expect(pinned()).toEqual(['Mine', 'ee-hssk 8', 'Kept']);
  expect(state()).toMatchObject({
    settings: { scheme: 'gssk', symbols: '01,10' },
    overlays: [{ name: 'run' }],
  });
});

test('the user’s pins keep their room, and the page says what found none', () => {
  for (let nt = 8; nt < 15; nt++) addPin(scenario({ nt }));
  openDesign(presets.ten);
  expect(
    state()
      .pins.slice(0, 7)
      .map(({ settings }) => settings.nt),
  ).toEqual([8, 9, 10, 11, 12, 13, 14]);
  expect(state().notices).toEqual(expect.arrayContaining([expect.stringContaining('no room for 2')]));
});

test('what belonged to the old design goes, and the new one is drawn', () => {
  show('view=sweep&panel=tree&compare=qam&hide=hssk&signal-gains=0:1:1&signal-symbol=9&force=3:1');
  openInExplore({ settings: scenario({ scheme: 'hssk' }) });
  expect(state().display).toMatchObject({
    view: 'explore',
    panel: null,
    compare: ['hssk', 'qam'],
    hide: [],
    'signal-gains': [],
    'signal-symbol': null,
    force: [],
  });
});

test('a design from a search leaves the need alone where that gives the same curve', () => {
  const need = scenario({ rate: 2.5, code: 'best', rice: 5 });
  expect(keepingIdle(need, scenario({ scheme: 'gssk', nt: 5, nr: 7, rate: 3 }))).toMatchObject({
    scheme: 'gssk',
    nt: 5,
    nr: 7,
    rate: 2.5,
    code: 'best',
    rice: 0,
  });
  expect(keepingIdle(need, scenario({ scheme: 'gssk', rate: 4 })).rate).toBe(4);
});
