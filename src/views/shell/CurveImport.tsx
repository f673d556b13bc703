import { useLayoutEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { isLectureFile } from '../../files/lecture/isLectureFile';
import { withSlides } from '../../state/lecture/commands';
import { lazyDialog } from './lazy';

const ImportDialog = lazyDialog(
  'Lay curves over the plot',
  async () => (await import('../import/ImportDialog')).ImportDialog,
);

const useIncoming = create<{ file: File | null; arrivals: number }>(() => ({ file: null, arrivals: 0 }));

/** Opens the preview for a curve file. */
export function importCurves(file: File | null): void {
  useIncoming.setState(({ arrivals }) => ({ file, arrivals: arrivals + 1 }));
}

/** A file that cannot be read goes to the curves' dialog, which names the cause. */
export async function openFile(file: File): Promise<void> {
  if (await isLectureFile(file).catch(() => false))
    withSlides(({ openLectureFile }) => void openLectureFile(file));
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
  const file = /\n|^[[{].*\d/.test(text.trim())
    ? new File([text], 'Pasted text')
    : clipboardData.files.item(0);
  if (file) void openFile(file);
}

/** Takes a curve file or a lecture that is dropped or pasted anywhere on the page. */
export function CurveImport(): ReactNode {
  const { file, arrivals } = useIncoming();
  useLayoutEffect(() => {
    const listening = new AbortController();
    addEventListener('dragover', onDragOver, listening);
    addEventListener('drop', onDrop, listening);
    addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);
  return file && <ImportDialog key={arrivals} file={file} onClose={() => importCurves(null)} />;
}
