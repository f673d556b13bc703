/** Puts text on the clipboard, and says in a sentence how that went. */
export async function copyText(text: string, what: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return `${what} copied.`;
  } catch {
    return 'The browser did not allow copying. Select the text below and copy it.';
  }
}
