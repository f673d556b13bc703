import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';

const LOST_LETTERS = 'Some letters could not be read, and show as “\ufffd”. Save the file as UTF-8.';

/** A byte-order mark decides the encoding, and else it is UTF-8. The one note says that letters were lost. */
export function decodeText(bytes: Uint8Array): { text: string; notes: string[] } {
  const text = legacyHookDecode(bytes);
  return { text, notes: text.includes('\ufffd') ? [LOST_LETTERS] : [] };
}
