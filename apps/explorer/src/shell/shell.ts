import { element, pagePart } from './element.js';
import { choiceField } from './fields.js';
import { formatList } from './format.js';
import { endGesture, flushLink, recordLink } from './history.js';
import {
  fileNames,
  MAX_LINK_LENGTH,
  quote,
  readField,
  readState,
  reasonOf,
  splitLink,
  writeState,
} from './link.js';
import { clearMessages, copyText, warn } from './messages.js';
import { createStore, type Store } from './store.js';
import { type Tab, TabBar } from './tabs.js';
import type { View, ViewHost } from './view.js';

const MAX_PROBLEMS_SHOWN = 3;
const TOO_LONG =
  'This is too much for a link, so it is lost if you reload or change the view. Download it to keep it.';

function reportProblems(problems: string[]): void {
  if (problems.length === 0) return;
  const more = problems.length - MAX_PROBLEMS_SHOWN;
  const shown = [...problems.slice(0, MAX_PROBLEMS_SHOWN), ...(more > 0 ? [`${more} more`] : [])];
  warn(`This link has a problem, so defaults fill in: ${shown.join('; ')}.`);
}

function mountView(
  tab: Tab,
  view: View,
  host: Pick<ViewHost<object>, 'store' | 'reopen'>,
): AbortController {
  const stage = element('div', { class: 'stage' });
  const panel = element('div', { class: 'panel' });
  const closer = new AbortController();
  pagePart('view').replaceChildren(stage, panel);
  pagePart('view').dataset.view = tab.name;
  document.title = `${tab.label} · Hatfield`;
  view.mount({ ...host, stage, panel, signal: closer.signal });
  return closer;
}

/** Opens the view that the link names, now and whenever it changes. The first is the default. */
export function startShell(tabs: readonly Tab[]): void {
  const names = tabs.map(({ name }) => name);
  const viewField = choiceField(names, names[0]);
  const bar = new TabBar(tabs);
  let open: { view: View; store: Store<object>; closer: AbortController } | undefined;
  let visits = 0;
  let edits = 0;

  function show(tab: Tab, view: View, state: object): void {
    const remember = (latest: object) => {
      const keys = writeState(view.fields, latest).join('&');
      bar.remember(tab, keys);
      return bar.hashOf(tab, keys);
    };
    remember(state);
    if (open?.view === view) {
      open.store.adopt(state);
      return;
    }
    open?.closer.abort();
    open = undefined;
    bar.mark(tab);
    let lengthWarning: HTMLElement | undefined;
    const store = createStore(state, (latest, change) => {
      edits++;
      const hash = remember(latest);
      recordLink(hash, change);
      if (hash.length > MAX_LINK_LENGTH) lengthWarning = warn(TOO_LONG);
      else lengthWarning?.remove();
    });
    const reopen = (next: View, nextState: object) => {
      flushLink();
      endGesture();
      clearMessages();
      recordLink(bar.hashOf(tab, writeState(next.fields, nextState).join('&')), {});
      show(tab, next, nextState);
    };
    open = { view, store, closer: mountView(tab, view, { store, reopen }) };
  }

  async function followLink(): Promise<void> {
    const visit = ++visits;
    const [hash, editsBefore] = [location.hash.slice(1), edits];
    const problems: string[] = [];
    const link = splitLink(location.hash || (tabs[0].opening ?? ''), problems);
    const tab = tabs[names.indexOf(readField('view', viewField, link, problems))];
    endGesture();
    clearMessages();
    try {
      const view = await tab.load(link);
      if (visit !== visits) return;
      // The last view stays in use while this one loads, and may have written its own link.
      if (edits !== editsBefore) recordLink(hash, {});
      const state = readState<object>(view.fields, link, problems);
      reportProblems(problems);
      show(tab, view, state);
    } catch (error) {
      warn(`The ${tab.label} view could not be opened: ${reasonOf(error)}. Reload to try again.`);
    }
  }

  pagePart('tabs').append(...bar.anchors);
  pagePart('tabs').addEventListener('click', flushLink);
  pagePart('share').addEventListener('click', () => {
    flushLink();
    const files = open ? fileNames(open.view.fields, open.store.state).map(quote) : [];
    const without = files.length > 0 ? `, which cannot hold ${formatList(files)},` : '';
    copyText(location.href, `The link${without}`);
  });
  addEventListener('popstate', endGesture);
  addEventListener('hashchange', followLink);
  followLink();
}
