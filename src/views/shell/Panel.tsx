import {
  createContext,
  use,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { Maths } from '../../charts/Maths';
import { IconButton } from '../controls/IconButton';
import { DataTable, type Table } from './DataTable';
import { useExportables, type Offer } from './exportable';

/** What the view that holds a panel tells it: a button to add, tabs in place of its title, and whether room is short. */
export const PanelSlot = createContext<{ button?: ReactNode; tabs?: ReactNode; isSmall?: boolean }>({});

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
  const { button, tabs, isSmall } = use(PanelSlot);
  const below = [caption, !isSmall && method].filter(Boolean).join(' ');
  const section = useRef<HTMLElement>(null);
  const [showsData, setShowsData] = useState(false);
  const latest = useRef(offer);
  useLayoutEffect(() => void (latest.current = offer));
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
        {controls}
        <span className="panel-buttons">
          {table && (
            <IconButton
              icon="table"
              label={`${title} as a table`}
              pressed={showsData}
              onClick={() => setShowsData(!showsData)}
            />
          )}
          {button}
        </span>
      </div>
      <p id={id} className={showsData ? 'summary' : 'summary unseen'}>
        {summary}
      </p>
      <div className="panel-body">
        {showsData && table ? (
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
