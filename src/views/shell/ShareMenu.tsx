import { useState, type ReactNode } from 'react';
import { permalink } from '../../state/store';
import { Menu } from '../controls/Menu';
import { copyText } from './copyText';
import { lazyPart } from './lazy';

const ShareSheet = lazyPart(async () => (await import('../share/ShareSheet')).ShareSheet);

export function ShareMenu(): ReactNode {
  const [status, setStatus] = useState('');
  const copy = (text: string, what: string): void => void copyText(text, what).then(setStatus);
  return (
    <Menu name="Share" onOpen={() => copy(permalink(), 'Link')}>
      <p role="status" className="strong">
        {status}
      </p>
      <ShareSheet onCopy={copy} />
    </Menu>
  );
}
