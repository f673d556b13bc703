import { serveApp } from '../scripts/served';

export default async function serve() {
  const { url, stop } = await serveApp();
  process.env.APP_URL = url;
  return stop;
}
