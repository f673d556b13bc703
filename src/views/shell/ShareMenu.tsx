import { useState, type ReactNode } from 'react';
import { count } from '../../charts/format';
import { ONLY_PANEL } from '../../settings/display';
import { LONGEST_LINK, unlinkedOverlays } from '../../settings/permalink';
import { permalink, useStore } from '../../state/store';
import { Menu } from '../controls/Menu';

function embedSnippet(): string {
  const { view, panel } = useStore.getState().display;
  const source = permalink({
    mode: 'embed',
    panel: view === 'explore' ? (panel ?? ONLY_PANEL.embed) : panel,
  });
  return `<iframe src="${source.replaceAll('&', '&amp;')}" title="SSK Explorer" width="900" height="${view === 'explore' ? 520 : 760}" style="border:0"></iframe>`;
}

export function ShareMenu(): ReactNode {
  const [status, setStatus] = useState('');
  async function copy(text: string, what: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setStatus(`${what} copied.`);
    } catch {
      setStatus('The browser did not allow copying. Select the text below and copy it.');
    }
  }
  return (
    <Menu name="Share" onOpen={() => void copy(permalink(), 'Link')}>
      <p role="status" className="strong">
        {status}
      </p>
      <Shared onCopy={(text, what) => void copy(text, what)} />
    </Menu>
  );
}

function Shared({ onCopy }: { onCopy: (text: string, what: string) => void }): ReactNode {
  const scene = useStore();
  const leftOut = unlinkedOverlays(scene).length;
  return (
    <>
      {[
        ['Link', permalink()],
        ['Embed code', embedSnippet()],
      ].map(([what, text]) => (
        <div key={what} className="copy">
          <label>
            {what}
            <input type="text" readOnly value={text} onFocus={(event) => event.target.select()} />
          </label>
          <button
            type="button"
            className="offer"
            aria-label={`Copy ${what.toLowerCase()}`}
            onClick={() => onCopy(text, what)}
          >
            Copy
          </button>
        </div>
      ))}
      {leftOut > 0 && (
        <p className="problem">
          {leftOut < scene.overlays.length ? 'Some of your' : 'Your'} overlays are left out: they would make
          the link longer than {count(LONGEST_LINK)} characters. Send their file with it.
        </p>
      )}
      {location.protocol === 'file:' && (
        <p className="help">
          This copy is a file. Others can put the part from # on after their own copy’s address.
        </p>
      )}
    </>
  );
}
