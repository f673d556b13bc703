import { useEffect, useMemo } from 'react';
import { integer, optional } from '../../settings/field';
import {
  key,
  keysOf,
  readKeys,
  readPairs,
  writeKeys,
  writePairs,
  type KeyTable,
  type Pair,
} from '../../settings/keyTable';
import { describeRepair } from '../../settings/permalink';
import { announce, changeDisplay, useStore } from '../../state/store';
import { useHoldBack, type Held } from '../presenter/turns';

/** The keys in `defaults`, with those defaults in place of the table's. */
export function withDefaults<Values, Name extends keyof Values>(
  table: KeyTable<Values>,
  defaults: Pick<Values, Name>,
): KeyTable<Pick<Values, Name>> {
  const names = Object.keys(defaults) as Name[];
  return Object.fromEntries(
    names.map((name) => [name, { ...table[name], default: defaults[name] }]),
  ) as KeyTable<Pick<Values, Name>>;
}

/** Puts `pairs` in place of the keys with these names. */
function rewrite(names: readonly string[], pairs: readonly Pair[]): void {
  const others = readPairs(useStore.getState().display.tried).filter(([name]) => !names.includes(name));
  changeDisplay({ tried: writePairs([...others, ...pairs]) });
}

export function turnToStage(stage: number): void {
  rewrite(['stage'], [['stage', String(stage)]]);
}

/** What the reader has changed in a step. It travels in the link, and leaves the settings of Explore alone. */
export function useTried<Values>(table: KeyTable<Values>): [Values, (change: Partial<Values>) => void] {
  const tried = useStore((state) => state.display.tried);
  const { values, problems } = useMemo(() => readKeys(table, readPairs(tried)), [table, tried]);
  useEffect(() => {
    if (problems.length > 0) announce(problems.map(describeRepair));
  }, [problems]);
  return [values, (next) => rewrite(keysOf(table), writeKeys(table, { ...values, ...next }))];
}

/**
 * The same for a step that unfolds in stages, counted from 1. Each of `turns` names the click that leads on to
 * the next stage, and `onward` is what a click does after the last.
 */
export function useStages<Values>(
  table: KeyTable<Values>,
  turns: readonly string[],
  onward: Held | null = null,
): [Values, (change: Partial<Values>) => void, number] {
  const last = turns.length + 1;
  const [values, change] = useTried(table);
  const [{ stage: given }] = useTried(
    useMemo(
      () => ({ stage: key(optional(integer(1, last)), null, 'Stage', 'How far the step has unfolded.') }),
      [last],
    ),
  );
  // A released link has no stage, and what it tried belongs to the whole figure.
  const isUntouched = useStore(({ display }) => display.tried === '');
  const stage = given ?? (isUntouched ? 1 : last);
  const turnTo = (to: number) => (): void => turnToStage(to);
  useHoldBack(
    stage < last ? { label: turns[stage - 1], show: turnTo(stage + 1) } : onward,
    stage > 1 ? turnTo(stage - 1) : null,
  );
  function changeAtStage(next: Partial<Values>): void {
    change(next);
    if (last > 1) turnToStage(stage);
  }
  return [values, changeAtStage, stage];
}
