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
import type { Settings } from '../../settings/settings';
import { IconButton } from '../controls/IconButton';
import { DataTable, type Table } from './DataTable';
import { useExportables, type FileFormat } from './exportable';

/** Lets the view that holds a panel add a button to it. */
export const PanelButton = createContext<ReactNode>(null);

interface Props {
  title: string;
  /** The figure in words, for a screen reader and above the table. */
  summary: string;
  table?: () => Table;
  /** What an export says it was made with. */
  settings?: Settings;
  formats?: readonly FileFormat[];
  controls?: ReactNode;
  caption?: string;
  className?: string;
  children: ReactNode;
}

/** A titled figure, with its summary, its data as a table, and its place in the Export menu. */
export function Panel({
  title,
  summary,
  table,
  settings,
  formats = [],
  controls,
  caption,
  className = '',
  children,
}: Props): ReactNode {
  const id = useId();
  const section = useRef<HTMLElement>(null);
  const [showsData, setShowsData] = useState(false);
  const offer = { title, settings: settings ?? null, formats };
  const latest = useRef(offer);
  useLayoutEffect(() => void (latest.current = offer));
  useEffect(() => {
    const element = section.current;
    if (element) useExportables.setState({ [id]: () => ({ ...latest.current, element }) });
    return () =>
      useExportables.setState(
        (all) => Object.fromEntries(Object.entries(all).filter(([key]) => key !== id)),
        true,
      );
  }, [id]);

  return (
    <section ref={section} className={`panel ${className}`} aria-label={title} aria-describedby={id}>
      <div className="panel-head">
        <h2>{title}</h2>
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
          {use(PanelButton)}
        </span>
      </div>
      <p id={id} className={showsData ? 'summary' : 'summary unseen'}>
        {summary}
      </p>
      <div className="panel-body">
        {showsData && table ? <DataTable label={`${title}: data`} table={table()} /> : children}
      </div>
      {caption && (
        <p className="caption">
          <Maths>{caption}</Maths>
        </p>
      )}
    </section>
  );
}
