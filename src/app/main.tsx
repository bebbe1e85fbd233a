import { createRoot } from 'react-dom/client';
import { listenToKeys } from './actions/keys.ts';
import { App } from './app.tsx';
import { keepSolving } from './runs/keep-solving.ts';
import { keepSaving } from './storage/autosave.ts';
import { openAtStart } from './storage/open.ts';
import './styles/index.css';

keepSolving();
keepSaving();
listenToKeys();
void openAtStart().then(() => createRoot(document.getElementById('root')!).render(<App />));
