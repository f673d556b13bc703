import { useEffect, useEffectEvent } from 'react';

/** While the editor is open, what is dropped or pasted on the page is an alphabet, and not a curve. */
export function useIncomingRows(onText: (text: string) => void, onFile: (file: File) => void): void {
  const take = useEffectEvent((event: Event, data: DataTransfer | null) => {
    const [text = '', file] = [data?.getData('text/plain'), data?.files.item(0)];
    const isInBox = event.target instanceof Element && event.target.closest('input[type=text], textarea');
    const isFile = file && (event.type === 'drop' || !text);
    if (!isFile && (isInBox || !text.trim())) return;
    event.preventDefault();
    event.stopPropagation();
    if (isFile) onFile(file);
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
