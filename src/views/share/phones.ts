/** A code of more bytes has modules too small to scan across a room: this fills version 25, of 117 a side. */
export const LONGEST_QR_LINK = 1273;

const THIS_COMPUTER = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Why a phone cannot open an address, or null if it may. */
export function whyUnreachable(link: string): string | null {
  const { protocol, hostname } = new URL(link);
  if (!/^https?:$/.test(protocol))
    return 'Phones cannot open this copy: it is a file on this computer. Put the app on a web host.';
  if (THIS_COMPUTER.test(hostname))
    return `Phones cannot reach ${hostname}: it means this computer. Host the app on the web, or serve it with --host 0.0.0.0 and open it by its network address.`;
  return null;
}
