import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { messageOf } from '../../settings/refusal';
import { onDemand } from '../../state/onDemand';
import { Dialog } from '../controls/Dialog';
import { Guarded } from './Guarded';

type Load<Props> = () => Promise<ComponentType<Props>>;

/** Unlike React's `lazy`, which keeps a failure for good, this offers another try. */
function lazy<Props extends object>(
  load: Load<Props>,
  placeholder: ReactNode,
  frame: (failure: ReactNode, props: Props) => ReactNode,
): ComponentType<Props> {
  const loadOnce = onDemand(load);
  let loaded: ComponentType<Props> | undefined;

  return function Lazy(props: Props): ReactNode {
    const [{ Loaded, failure }, setOutcome] = useState<{ Loaded?: typeof loaded; failure?: string }>({
      Loaded: loaded,
    });
    useEffect(() => {
      if (Loaded || failure) return;
      loadOnce().then(
        (component) => setOutcome({ Loaded: (loaded = component) }),
        (error: unknown) => setOutcome({ failure: messageOf(error) }),
      );
    }, [Loaded, failure]);
    if (Loaded) return <Loaded {...props} />;
    if (!failure) return placeholder;
    return frame(
      <div className="refused empty" role="alert">
        <p>This part did not load: {failure}</p>
        <button type="button" className="offer" onClick={() => setOutcome({})}>
          Try again
        </button>
      </div>,
      props,
    );
  };
}

/** A view, a panel or a part of one, whose code is downloaded when it is first shown. */
export function lazyPart<Props extends object>(load: Load<Props>): ComponentType<Props> {
  return lazy(load, <p className="empty">Loading…</p>, (failure) => failure);
}

/** The same for a dialog. Its failure to load, or its crash, leaves the page behind it as it was. */
export function lazyDialog<Props extends { onClose: () => void }>(
  title: string,
  load: Load<Props>,
): ComponentType<Props> {
  const inDialog = (content: ReactNode, { onClose }: Props): ReactNode => (
    <Dialog title={title} onClose={onClose}>
      {content}
    </Dialog>
  );
  const Lazy = lazy(load, null, inDialog);
  return (props) => (
    <Guarded frame={(crash) => inDialog(crash, props)}>
      <Lazy {...props} />
    </Guarded>
  );
}
