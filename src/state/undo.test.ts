import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { needOf } from '../runs/tradeoffs/need';
import { openingScene, readLink, writeWholeLink } from '../settings/permalink';
import { withoutPin } from '../settings/pins';
import { presets, scenario } from '../settings/presets';
import { editCopy } from './editAlphabet';
import { openInExplore, openPreset, switchConventions } from './openDesign';
import {
  changeDisplay,
  changeFrames,
  changeSettings,
  setOverlays,
  setPins,
  undoable,
  undoAction,
  useStore,
} from './store';

const state = useStore.getState;
const link = () => writeWholeLink(state());
const show = (keys) =>
  useStore.setState({ ...useStore.getInitialState(), ...readLink(`#v=2&rf=3&${keys}`).scene });
const startOver = () => openPreset({ settings: openingScene.settings, pins: [] });

beforeEach(() => show(''));

/** Each piece of work as a link has it, with the words by which a notice names it. */
const WORK = {
  'nt=9': 'NT = 9',
  'rice=5': 'K = 5',
  'code=best': 'Code: best',
  'mapping=geometric': 'Mapping: geometric',
  'ebn0=-6:2:4': 'Eb/N0 (dB) = -6:2:4',
  'symbols=01,10': 'your alphabet',
  'metric=ber': 'Error rate: BER',
  'level=0.01': 'Level = 0.01',
  'floor=0.0001': 'Floor = 0.0001',
  'compare=gssk,qsm': 'the ticked schemes',
  'rivals=paper': 'Rivals: paper',
  'hide=hssk': 'hidden curves',
  'signal-gains=0:1:1': 'dragged gains',
  'signal-ebn0=7': 'Eb/N0 (dB) = 7',
  'signal-channel=4': 'the draw of the channel',
  'force=3:1': 'forced errors',
  'loss=140': 'Path loss',
  'pin=nt:8;dmin:2;rate:4;colour:1;name:Mine': 'the pin “Mine”',
  'overlay=ser;paper;0:0.1;run': 'the overlay “run”',
};

const ACTIONS = [
  ...Object.values(presets).map((preset) => () => openPreset(preset)),
  startOver,
  switchConventions,
  editCopy,
  () => openInExplore({ settings: scenario({ scheme: 'custom', symbols: '1,-1' }), display: { level: 0.1 } }),
  () => changeSettings({ dmin: 1 }),
  () => changeSettings({ txcorr: 0.5 }),
  () => changeFrames({ source: 'bits' }),
  () => undoable(() => setPins(withoutPin(state().pins, 0))),
  () => undoable(() => setOverlays([])),
];

test('whatever an action removes is named, and Undo restores that and nothing else', () => {
  const cases = [fc.subarray(Object.keys(WORK)), fc.nat(ACTIONS.length - 1)];
  fc.assert(
    fc.property(...cases, (work, action) => {
      show(work.join('&'));
      const before = link();
      ACTIONS[action]();
      const after = link().split('&');
      const gone = work.filter((each) => !after.includes(each));
      const told = state().notices.join(' ');
      for (const each of work)
        expect(told.includes(WORK[each]), `${each} in “${told}”`).toBe(gone.includes(each));
      if (gone.length === 0) return;
      changeDisplay({ text: 'later' });
      undoAction();
      expect(state().display.text).toBe('later');
      expect(link().replace('&text=later', '')).toBe(before);
    }),
    { seed: 26, numRuns: 400 },
  );
});

test('Undo leaves what the user has set since', () => {
  show('rice=5&level=0.01');
  startOver();
  changeSettings({ rice: 2 });
  undoAction();
  expect(state()).toMatchObject({ settings: { rice: 2 }, display: { level: 0.01 } });
});

test('a second click on a preset keeps the Undo of the first, and one preset gives way to another in silence', () => {
  show('rice=3');
  openPreset(presets.huffman);
  openPreset(presets.huffman);
  undoAction();
  expect(state().settings).toMatchObject({ rice: 3, nt: 7, noise: 'textbook' });
  openPreset(presets.ten);
  useStore.setState({ notices: [] });
  openPreset(presets.gssk);
  expect(state().notices).toEqual([]);
});

test('a change of conventions is told both ways, though nobody set them', () => {
  openPreset(presets.seven);
  expect(state().notices).toEqual(['Now in the paper’s conventions: curves lie 3 dB further left.']);
  startOver();
  expect(state().notices).toEqual(['Now in the textbook’s noise: curves lie 3 dB further right.']);
});

test('one button switches five keys both ways', () => {
  const fair = link();
  switchConventions();
  expect(link()).toBe(writeWholeLink(readLink('#v=1&rf=3').scene));
  switchConventions();
  expect(link()).toBe(fair);
});

test('Start over leaves no enlarged panel, and no draw of the channel', () => {
  openInExplore({ settings: scenario({}), display: { panel: 'signal', 'signal-channel': 3 } });
  startOver();
  expect(link()).toBe(writeWholeLink(openingScene));
});

test('a need outlasts the opening of a design that carries more, until the rate is next set', () => {
  show('rate=6&need-rate=4');
  const asked = () => needOf(state().settings, state().display).rate;
  changeSettings({ nr: 3 });
  expect(asked()).toBe(4);
  changeSettings({ rate: 5 });
  expect(asked()).toBe(5);
});
