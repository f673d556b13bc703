import { useEffect, useEffectEvent } from 'react';
import { holdsResults } from '../../../files/alphabet/holdsResults';
import { importCurves } from '../../shell/CurveImport';

/** While the editor is open, what is dropped or pasted on the page is an alphabet, unless it names results. */
export function useIncomingRows(onText: (text: string) => void, onFile: (file: File) => void): void {
  const take = useEffectEvent((event: Event, data: DataTransfer | null) => {
    const [text = '', file] = [data?.getData('text/plain'), data?.files.item(0)];
    // A dialog, such as the import's, takes what is pasted in it.
    if (document.querySelector('dialog[open]')) return;
    const isInBox = event.target instanceof Element && event.target.closest('input[type=text], textarea');
    const isFile = file && (event.type === 'drop' || !text);
    const isResults = !isFile && /\n|\[/.test(text.trim()) && holdsResults(text);
    if (!isFile && !isResults && (isInBox || !text.trim())) return;
    event.preventDefault();
    event.stopPropagation();
    if (isFile) onFile(file);
    else if (isResults) importCurves(new File([text], 'Pasted text'));
    else onText(text);
  });
  useEffect(() => {
    const listening = new AbortController();
    const first = { capture: true, signal: listening.signal };
    addEventListener('paste', (event) => take(event, event.clipboardData), first);
    addEventListener('drop', (event) => take(event, event.dataTransfer), first);
    return () => listening.abort();
  }, []);
}
