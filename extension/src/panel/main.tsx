import '../views/base.css';
import './panel.css';
import { render } from 'preact';
import { FOCUS_QUESTION } from '../user/view.ts';
import { App } from './app.tsx';

chrome.runtime.onMessage.addListener((message, _sender, respond) => {
  if (message === FOCUS_QUESTION && document.hasFocus()) respond(true);
});

render(<App />, document.body);
