import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { registerSW } from 'virtual:pwa-register';
import { tieToAddressBar, watchGestures } from '../state/addressBar';
import { App } from './shell/App';
import './styles/theme.css';
import './styles/controls.css';
import './styles/sheets.css';
import './styles/layout.css';
import './styles/panels.css';
import './styles/figures.css';
import './styles/frame.css';
import './styles/paper.css';

tieToAddressBar();
watchGestures();
// A new release reloads the page by itself; the address bar holds all that is on the screen.
registerSW();

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
