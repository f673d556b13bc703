import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import type { RowNote } from './rowNotes';
import { flipped } from './words';

const ROW_PIXELS = 28;
const MOVES: Record<string, readonly [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const within = (value: number, most: number): number => Math.max(0, Math.min(most, value));

interface Props {
  words: readonly string[];
  /** Null while the words are no alphabet. */
  notes: readonly RowNote[] | null;
  onChange: (words: string[]) => void;
}

/** A button for each antenna of each symbol. It is one stop for Tab, and draws only the rows in sight. */
export function AntennaGrid({ words, notes, onChange }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const antennas = words[0].length;
  const [cursor, setCursor] = useState({ row: 0, column: 0, takesFocus: false });
  const [row, column] = [within(cursor.row, words.length - 1), within(cursor.column, antennas)];
  const list = useVirtualizer({
    count: words.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PIXELS,
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), row])].toSorted((a, b) => a - b),
    overscan: 4,
    useFlushSync: false,
  });

  useEffect(() => {
    if (cursor.takesFocus) scroller.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }, [cursor]);

  const rowsBefore = useRef(words.length);
  useEffect(() => {
    if (words.length === rowsBefore.current + 1) list.scrollToIndex(words.length - 1);
    rowsBefore.current = words.length;
  }, [words.length, list]);

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    setCursor({ row: row + move[0], column: column + move[1], takesFocus: true });
  }
  function press(index: number, at: number): void {
    setCursor({ row: index, column: at, takesFocus: true });
    onChange(at < antennas ? words.with(index, flipped(words[index], at)) : words.toSpliced(index, 1));
  }
  const cell = (index: number, at: number, className: string, label: string): ReactNode => (
    <span key={at} role="gridcell">
      <button
        type="button"
        className={className}
        aria-label={label}
        aria-pressed={at < antennas ? words[index][at] === '1' : undefined}
        aria-disabled={at === antennas && words.length === 1}
        tabIndex={index === row && at === column ? 0 : -1}
        onClick={() => (at < antennas || words.length > 1) && press(index, at)}
      />
    </span>
  );

  return (
    <div ref={scroller} className="scrolls antenna-grid" style={{ '--antennas': antennas } as CSSProperties}>
      <div className="word help" aria-hidden="true">
        <span />
        {Array.from(words[0], (_, at) => (
          <span key={at}>{antennas - 1 - at}</span>
        ))}
        <span />
        <span className="note">bits</span>
        <span className="note">closest to</span>
      </div>
      <div
        role="grid"
        aria-label="Antennas of each symbol"
        aria-rowcount={words.length}
        tabIndex={-1}
        style={{ height: list.getTotalSize() }}
        onKeyDown={onKeyDown}
      >
        {list.getVirtualItems().map(({ index, start }) => (
          <div
            key={index}
            ref={list.measureElement}
            data-index={index}
            className="word"
            role="row"
            aria-rowindex={index + 1}
            style={{ top: start }}
          >
            <span role="rowheader" className="help">
              {index + 1}
            </span>
            {Array.from(words[index], (_, at) =>
              cell(index, at, 'antenna', `Row ${index + 1}, antenna ${antennas - 1 - at}`),
            )}
            {cell(index, antennas, 'remove', `Remove row ${index + 1}`)}
            <span role="gridcell" className="note bits" title={notes?.[index].bits ?? undefined}>
              {notes && (notes[index].bits ?? 'unsent')}
            </span>
            <span role="gridcell" className="note">
              {notes?.[index].closest}
            </span>
          </div>
        ))}
      </div>
    </div>
  );
}
