import { useEffect, useMemo } from 'react';
import { keysOf, readKeys, readPairs, writeKeys, writePairs, type KeyTable } from '../../settings/keyTable';
import { describeRepair } from '../../settings/permalink';
import { announce, changeDisplay, useStore } from '../../state/store';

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

/** What the reader has changed in a step. It travels in the link, and leaves the settings of Explore alone. */
export function useTried<Values>(table: KeyTable<Values>): [Values, (change: Partial<Values>) => void] {
  const tried = useStore((state) => state.display.tried);
  const { values, problems } = useMemo(() => readKeys(table, readPairs(tried)), [table, tried]);
  useEffect(() => {
    if (problems.length > 0) announce(problems.map(describeRepair));
  }, [problems]);

  function change(next: Partial<Values>): void {
    const others = readPairs(tried).filter(([name]) => !keysOf(table).some((own) => own === name));
    changeDisplay({ tried: writePairs([...others, ...writeKeys(table, { ...values, ...next })]) });
  }
  return [values, change];
}
