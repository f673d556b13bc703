import { expect, test } from 'vitest';
import { movedToChannelOf, nameOfPin } from './describePin';
import { displayTable } from './display';
import { ebN0Points, pointsField } from './ebN0';
import { readTyped } from './field';
import { readLink } from './permalink';
import { settingTable } from './settings';

test.each([
  ['rate', '4,125', 4.125],
  ['chain-power', '1,250', 1.25],
  ['frame', '1,000', 1000],
  ['max-frames', '2,000,000', 2e6],
  ['bandwidth', '100,000', 1e5],
  ['bandwidth', '1,5', 1.5],
])('%s typed as %s is %f', (name, text, value) => {
  expect(readTyped({ ...settingTable, ...displayTable }[name].field, text)).toEqual({ value });
});

test.each([
  ['1:4', [1, 2, 3, 4]],
  ['1 2 4', [1, 2, 4]],
  [' −4  -2, 0 ', [-4, -2, 0]],
  ['0 : 2 : 4', [0, 2, 4]],
])('the values “%s” are %j', (text, values) => {
  expect(ebN0Points(pointsField.read(text).value)).toEqual(values);
});

test('a pin that moves onto another’s curve goes, unless it has a name', () => {
  const { pins, settings } = readLink(
    '#v=2&pin=rice:2&pin=rice:3&pin=nt:8;rice:1&pin=nt:8&pin=rice:4;nt:8;name:Mine',
  ).scene;
  const moved = movedToChannelOf(pins, pins.toSpliced(3, 1), settings);
  expect(moved.map(({ colour, settings: { rice } }) => [colour, rice])).toEqual([
    [1, 0],
    [4, 0],
    [5, 0],
  ]);
});

test.each([
  ['pin=nr:4;name:Mine', 'Mine (4 receivers)'],
  ['mapping=huffman&pin=rf:3', 'EE-HSSK 7×7, Mapping: guaranteed, $M$ = 3'],
  ['pin=rf:3;mapping:huffman', 'EE-HSSK 7×7, Mapping: Huffman, $M$ = 3'],
  ['mapping=huffman&pin=rf:3;mapping:huffman', 'EE-HSSK 7×7, $M$ = 3'],
])('with %s the pin is “%s”', (keys, name) => {
  const { pins, settings } = readLink(`#v=2&${keys}`).scene;
  expect(nameOfPin(pins[0], settings).name).toBe(name);
});
