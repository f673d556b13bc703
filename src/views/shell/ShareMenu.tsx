import { useState, type ReactNode } from 'react';
import { withSlides } from '../../state/lecture/commands';
import { hasHead } from '../../state/lecture/position';
import { permalink, useStore } from '../../state/store';
import { Menu } from '../controls/Menu';
import { copyText } from './copyText';
import { lazyPart } from './lazy';

const ShareSheet = lazyPart(async () => (await import('../share/ShareSheet')).ShareSheet);

export function ShareMenu(): ReactNode {
  const [status, setStatus] = useState('');
  const copy = (text: string, what: string): void => void copyText(text, what).then(setStatus);
  // Safari copies only during the click, so a view's link does not wait for the code of lectures.
  function copyLink(): void {
    const state = useStore.getState();
    if (hasHead(state.position)) withSlides(({ sharedLink }) => copy(sharedLink(state), 'Link'));
    else copy(permalink(), 'Link');
  }
  return (
    <Menu name="Share" onOpen={copyLink}>
      <p role="status" className="strong">
        {status}
      </p>
      <ShareSheet onCopy={copy} />
    </Menu>
  );
}
