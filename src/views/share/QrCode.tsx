import { useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import { encode } from 'uqr';
import { count } from '../../settings/format';
import { Dialog } from '../controls/Dialog';
import { LONGEST_QR_LINK, whyUnreachable } from './phones';

/** Always dark on light, within the margin of four modules that scanners need. */
export function Code({ link }: { link: string }): ReactNode {
  const { size, data } = useMemo(() => encode(link, { border: 4, boostEcc: true }), [link]);
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      className="qr"
      role="img"
      aria-label="QR code of this view"
      viewBox={`0 0 ${size} ${size}`}
      style={{ '--modules': size } as CSSProperties}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={modules.join('')} fill="#000" />
    </svg>
  );
}

/** A flag and its value are set as code, so that no line ends inside them. */
function Warning({ text }: { text: string }): ReactNode {
  const parts = text.split(/(--\w+ \S+)/);
  return (
    <p className="problem">{parts.map((part, i) => (i % 2 === 0 ? part : <code key={i}>{part}</code>))}</p>
  );
}

/** `shorten` says how to make the link shorter. */
export function QrCode({ link, shorten }: { link: string; shorten: string }): ReactNode {
  const [isLarge, setLarge] = useState(false);
  const unreachable = whyUnreachable(link);
  const warning = unreachable === null ? null : <Warning text={unreachable} />;
  if (link.length > LONGEST_QR_LINK)
    return (
      <p className="problem">
        This link is too long for a QR code: {count(link.length)} characters, where {count(LONGEST_QR_LINK)}{' '}
        can be scanned. {shorten}
      </p>
    );
  return (
    <div className="for-phones">
      <Code link={link} />
      <div className="stack">
        {warning ?? <p className="help">Scan it to open this view on a phone.</p>}
        <button type="button" className="offer" onClick={() => setLarge(true)}>
          Enlarge the code
        </button>
      </div>
      {isLarge && (
        <Dialog title="Open this on your phone" onClose={() => setLarge(false)}>
          <Code link={link} />
          {warning}
        </Dialog>
      )}
    </div>
  );
}
