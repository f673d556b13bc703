import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { Antennas, antennasWidth, briefSignal } from '../../../charts/Antennas';
import { sizeOf } from '../../../model/codes/code';
import { isListable, type Design } from '../../../model/schemes/design';
import { printSignal, signalAt } from '../../../model/schemes/table';
import { codewordAt, groupAt } from '../../../model/shaping/symbolGroups';
import { bitsText, count, dyadic } from '../../../settings/format';
import { highlight, useStore } from '../../../state/store';

const ROW_REM = 1.4;
const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

/** The first symbol of each row: every symbol, or every group where there are too many to list. */
function rowsOf(design: Design): {
  size: number;
  symbolOf: (row: number) => bigint;
  rowOf: (symbol: bigint) => number;
} {
  if (isListable(design)) return { size: Number(design.size), symbolOf: BigInt, rowOf: Number };
  return {
    size: design.groups.length,
    symbolOf: (row) => sizeOf(design.groups.slice(0, row)),
    rowOf: (symbol) => design.groups.indexOf(groupAt(design.groups, symbol)),
  };
}

interface Props {
  design: Design;
  chosen?: bigint;
  onChoose?: (symbol: bigint) => void;
}

/** Draws only the rows in sight, so that its length costs nothing. */
export function SymbolList({ design, chosen, onChoose }: Props): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const highlighted = useStore((state) => state.highlighted);
  const { size, symbolOf, rowOf } = rowsOf(design);
  const active = highlighted !== null && highlighted < design.size ? rowOf(highlighted) : null;
  const list = useVirtualizer({
    count: size,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_REM * 14,
    overscan: 3,
    useFlushSync: false,
  });
  const items = list.getVirtualItems();

  useEffect(() => {
    // Scrolling under the pointer would move another row beneath it.
    if (active !== null && !scroller.current?.matches(':hover:not(:focus-visible)'))
      list.scrollToIndex(active);
  }, [active, list]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && active !== null) onChoose?.(symbolOf(active));
    if (!(event.key in MOVES)) return;
    event.preventDefault();
    highlight(symbolOf(Math.max(0, Math.min(size - 1, (active ?? -1) + MOVES[event.key]))));
  }

  return (
    <div className={`symbols ${!isListable(design) ? 'in-groups' : design.isOnOff ? '' : 'of-values'}`}>
      <div className="symbol help" aria-hidden="true">
        <span>bits</span>
        <span>{design.isOnOff ? 'antennas' : 'points'}</span>
        <span>probability</span>
      </div>
      <div
        ref={scroller}
        className="scrolls"
        role="listbox"
        aria-label="Symbols"
        tabIndex={0}
        aria-activedescendant={items.some(({ index }) => index === active) ? `${id}${active}` : undefined}
        onKeyDown={onKeyDown}
        onPointerLeave={() => highlight(null)}
      >
        <div style={{ height: list.getTotalSize() }} />
        {items.map(({ index, start }) => (
          <div
            key={index}
            ref={list.measureElement}
            data-index={index}
            id={`${id}${index}`}
            className={symbolOf(index) === chosen ? 'symbol chosen' : 'symbol'}
            role="option"
            aria-selected={index === active}
            aria-setsize={size}
            aria-posinset={index + 1}
            style={{ top: start, height: `${ROW_REM}rem` }}
            onClick={() => onChoose?.(symbolOf(index))}
            onPointerMove={() => index !== active && highlight(symbolOf(index))}
          >
            <Cells design={design} symbol={symbolOf(index)} />
          </div>
        ))}
      </div>
    </div>
  );
}

function Cells({ design, symbol }: { design: Design; symbol: bigint }): ReactNode {
  const group = groupAt(design.groups, symbol);
  const signal = isListable(design) ? signalAt(design, Number(symbol)) : null;
  if (!signal)
    return (
      <>
        <span>{bitsText(group.length)}</span>
        <span>
          {count(group.count)} of weight {group.weight}
        </span>
        <span>{dyadic(group.length)}</span>
      </>
    );
  const [bits, printed] = [codewordAt(design.lengths, symbol), printSignal(signal, design.txAntennas)];
  const width = antennasWidth(design.txAntennas, 120);
  return (
    <>
      <span className="bits" title={bits}>
        {bits}
      </span>
      {signal.points ? (
        <span className="bits" title={printed}>
          {briefSignal(signal, design.txAntennas)}
        </span>
      ) : (
        <svg viewBox={`0 -8 ${width} 16`} preserveAspectRatio="xMinYMid" role="img" aria-label={printed}>
          <Antennas signal={signal} txAntennas={design.txAntennas} x={0} y={0} width={width} />
        </svg>
      )}
      <span>{dyadic(group.length)}</span>
    </>
  );
}
