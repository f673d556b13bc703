import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { tieToAddressBar } from '../state/addressBar';
import { watchGestures } from '../state/gestures';
import { workOffline } from '../state/workOffline';
import { guardTypedValues } from './controls/typedValues';
import { App } from './shell/App';
import './styles/theme.css';
import './styles/controls.css';
import './styles/sheets.css';
import './styles/layout.css';
import './styles/headline.css';
import './styles/panels.css';
import './styles/figures.css';
import './styles/signal.css';
import './styles/frame.css';
import './styles/tour.css';
import './styles/sweep.css';
import './styles/tradeoffs.css';
import './styles/import.css';
import './styles/lecture.css';
import './styles/prose.css';
import './styles/cover.css';

tieToAddressBar();
watchGestures();
guardTypedValues();
addEventListener('load', () => void workOffline());

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
