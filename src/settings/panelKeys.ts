import { choice, decimal, integer, listOf, matching, optional } from './field';
import { defaultsOf, key } from './keyTable';

export const EXPLORE_PANELS = ['power', 'errors', 'tree', 'alphabet', 'signal'] as const;
const PANELS = [
  ...EXPLORE_PANELS,
  'way',
  'frames',
  'block',
  'ranking',
  'map',
  'designs',
  'shares',
  'least',
] as const;

export type ExplorePanel = (typeof EXPLORE_PANELS)[number];
export type PanelName = (typeof PANELS)[number];

export const GREATEST_ZOOM = 16;

const treeKeys = {
  merge: key(
    optional(integer(0, 1e6)),
    null,
    'Merge',
    'The step of Huffman’s method that the enlarged tree shows, from 0.',
    'the finished tree',
  ),
  unfolded: key(
    listOf(matching(/^[01]{1,200}$/, 'the bits that lead to it')),
    [],
    'Unfolded',
    'The groups of the tree that were clicked open.',
  ),
  zoom: key(decimal(1, GREATEST_ZOOM), 1, 'Zoom', 'How far the tree is magnified.'),
  pan: key(decimal(0, 1e4), 0, 'Pan', 'How far down the tree is scrolled, in heights of its panel.'),
};

/** What was played, unfolded or magnified belongs to one design, and returns to this with the next. */
export const UNTOUCHED_TREE = defaultsOf(treeKeys);

/** How the panels of a view are shown. Links hold all of it, so that a slide is all that was on the screen. */
export const panelKeys = {
  panel: key(
    optional(choice(PANELS)),
    null,
    'Panel',
    'The enlarged panel. A view that has none of that name shows all of its own.',
    'all',
  ),
  table: key(
    listOf(choice([...PANELS, 'figure'])),
    [],
    'As a table',
    'The panels that show their data as a table; figure is the only panel of Sweep or of a step.',
  ),
  ...treeKeys,
  designs: key(choice(['best', 'all']), 'best', 'Designs', 'Which designs the table of Trade-offs lists.'),
  sort: key(
    optional(integer(-9, 9)),
    null,
    'Sort',
    'The column of numbers by which that table is sorted, from 1; negative for descending.',
    'best first',
  ),
};
