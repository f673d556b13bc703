import type { ReactNode } from 'react';
import { IconButton } from './IconButton';

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <dialog ref={showModal} aria-label={title} onClose={onClose}>
      <div className="row spread">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" cancels onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}
