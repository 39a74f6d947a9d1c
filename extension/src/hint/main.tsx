import '../views/base.css';
import './hint.css';
import { render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { parseModalUrl } from '../user/view.ts';
import { useView } from '../views/background.ts';
import { Composer } from './composer.tsx';
import { Draft } from './draft.ts';

const { tabId, standalone } = parseModalUrl(location.href);

/** Shows nothing, and touches no tab, until the background has accepted this page's ticket. */
function Modal() {
  const view = useView();
  const accepted = view !== undefined;
  const [draft, setDraft] = useState<Draft>();
  useEffect(() => {
    if (accepted) void Draft.open(tabId, standalone).then(setDraft);
  }, [accepted]);
  return view && draft ? <Composer view={view} draft={draft} /> : null;
}

render(<Modal />, document.body);
