import { useLayoutEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { isLectureFile } from '../../files/lecture/isLectureFile';
import { messageOf } from '../../settings/refusal';
import { withSlides } from '../../state/lecture/commands';
import { onDemand } from '../../state/onDemand';
import { announce, useStore } from '../../state/store';
import { lazyDialog } from './lazy';

const ImportDialog = lazyDialog(
  'Lay curves over the plot',
  async () => (await import('../import/ImportDialog')).ImportDialog,
);

const loadEditing = onDemand(() => import('../explore/editor/openAlphabet'));

const useIncoming = create<{ file: File | null; arrivals: number }>(() => ({ file: null, arrivals: 0 }));

/** Opens the preview for a curve file. */
export function importCurves(file: File | null): void {
  useIncoming.setState(({ arrivals }) => ({ file, arrivals: arrivals + 1 }));
}

function importAlphabet(file: File, isSure = true): void {
  loadEditing()
    .then(async ({ openAlphabet }) => importCurves((await openAlphabet(file, isSure)) ? null : file))
    .catch((error: unknown) => announce([`The editor did not load: ${messageOf(error)}`]));
}

function showsAlphabet(): boolean {
  const { view, tab, panel, mode } = useStore.getState().display;
  const isCovered = mode === 'embed' || document.querySelector('dialog[open]') !== null;
  return view === 'explore' && (panel ?? tab) === 'alphabet' && !isCovered;
}

/** A file that cannot be read goes to the curves' dialog, which names the cause. */
export async function openFile(file?: File | null): Promise<void> {
  if (!file) return;
  if (await isLectureFile(file).catch(() => false))
    withSlides(({ openLectureFile }) => void openLectureFile(file));
  else if (showsAlphabet()) importAlphabet(file, false);
  else importCurves(file);
}

function onDragOver(event: DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

function onDrop(event: DragEvent): void {
  const file = event.dataTransfer?.files.item(0);
  if (!file) return;
  event.preventDefault();
  void openFile(file);
}

/** A spreadsheet puts a picture of the cells on the clipboard too, so text comes first. One line may be JSON. */
function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (!clipboardData || (target instanceof Element && target.closest('input[type=text], textarea'))) return;
  const text = clipboardData.getData('text/plain');
  const isData = (showsAlphabet() ? /\d/ : /\n|^[[{].*\d|= *\[/).test(text.trim());
  const pasted = new File([text], 'Pasted text', { type: 'text/pasted' });
  void openFile(isData ? pasted : clipboardData.files.item(0));
}

/** Takes curves, an alphabet or a lecture that is dropped or pasted anywhere on the page. */
export function CurveImport(): ReactNode {
  const { file, arrivals } = useIncoming();
  useLayoutEffect(() => {
    const listening = new AbortController();
    addEventListener('dragover', onDragOver, listening);
    addEventListener('drop', onDrop, listening);
    addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);
  const onClose = (): void => importCurves(null);
  return file && <ImportDialog key={arrivals} file={file} onClose={onClose} onAlphabet={importAlphabet} />;
}
