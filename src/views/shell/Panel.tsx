import { createContext, use, useEffect, useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import type { PanelName } from '../../settings/panelKeys';
import { changeDisplay, useStore } from '../../state/store';
import { IconButton } from '../controls/IconButton';
import { DataTable, type Table } from './DataTable';
import { useExportables, type Offer } from './exportable';

interface Slot {
  /** Its name in a link, where the view has several panels. */
  name?: PanelName;
  canResize?: boolean;
  /** These take the place of its title. */
  tabs?: ReactNode;
  /** The view's own controls, which the panel that usually holds them cannot show. */
  viewControls?: ReactNode;
  isSmall?: boolean;
}

/** What the view that holds a panel tells it. */
export const PanelSlot = createContext<Slot>({});

function toggleTable(name: PanelName | 'figure'): void {
  const { table } = useStore.getState().display;
  changeDisplay({ table: table.includes(name) ? table.filter((each) => each !== name) : [...table, name] });
}

interface Props extends Offer {
  /** The figure in words, for a screen reader and above the table. */
  summary: string;
  table?: () => Table;
  controls?: ReactNode;
  caption?: string;
  /** A caption on how to read or work the figure, which waits until the panel has room. */
  method?: string;
  className?: string;
  children: ReactNode;
}

/** A titled figure, with its summary, its data as a table, and its place in the Export menu. */
export function Panel({
  summary,
  table,
  controls,
  caption,
  method,
  className = '',
  children,
  ...offer
}: Props): ReactNode {
  const { title } = offer;
  const id = useId();
  const { name, canResize, tabs, viewControls, isSmall } = use(PanelSlot);
  const below = [caption, !isSmall && method].filter(Boolean).join(' ');
  const section = useRef<HTMLElement>(null);
  const showsData = useStore(
    ({ display }) => table !== undefined && display.table.includes(name ?? 'figure'),
  );
  const latest = useRef({ ...offer, table });
  useLayoutEffect(() => void (latest.current = { ...offer, table }));
  useEffect(() => {
    const element = section.current;
    if (element) useExportables.setState({ [id]: () => ({ formats: [], ...latest.current, element }) });
    return () =>
      useExportables.setState(
        (all) => Object.fromEntries(Object.entries(all).filter(([key]) => key !== id)),
        true,
      );
  }, [id]);

  return (
    <section ref={section} className={`panel ${className}`} aria-label={title} aria-describedby={id}>
      <div className="panel-head">
        <h2 className={tabs ? 'unseen' : undefined}>{title}</h2>
        {tabs && <span className="tabs">{tabs}</span>}
        {viewControls}
        {controls}
        <span className="panel-buttons">
          {table && (
            <IconButton
              icon="table"
              label={`${title} as a table`}
              pressed={showsData}
              onClick={() => toggleTable(name ?? 'figure')}
            />
          )}
          {name && canResize && (
            <IconButton
              icon={isSmall ? 'enlarge' : 'shrink'}
              label={isSmall ? `Enlarge “${title}”` : 'Show all panels'}
              onClick={() => changeDisplay({ panel: isSmall ? name : null })}
            />
          )}
        </span>
      </div>
      <p id={id} className={showsData ? 'summary' : 'summary unseen'}>
        {summary}
      </p>
      <div className="panel-body">
        {table && showsData ? (
          <>
            <DataTable label={`${title}: data`} table={table()} />
            {/* The figure can still be exported. */}
            <div hidden>{children}</div>
          </>
        ) : (
          children
        )}
      </div>
      {below && (
        <p className="caption">
          <Maths>{below}</Maths>
        </p>
      )}
    </section>
  );
}
