import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { LyraProvider } from '../../../src/index.ts';
import { PAGE_SIZE, SCOPES } from './catalog.ts';
import { Dashboard } from './dashboard.tsx';

/** Mounts the dashboard. `update` changes the app's props, and renders before it returns. */
export function mountApp(initial) {
  const root = createRoot(document.getElementById('root'));
  let current = { edition: 0, scope: 0, ...initial };

  function render() {
    const { edition, scope, draftKey, ...props } = current;
    root.render(
      <LyraProvider
        src={`/${edition}.lyra`}
        scope={SCOPES[scope]}
        pageSize={PAGE_SIZE}
        onStateChange={(state) => {
          if (!current.state) return;
          current = { ...current, state };
          render();
        }}
        {...props}
      >
        <Dashboard draftKey={draftKey} />
      </LyraProvider>,
    );
  }

  flushSync(render);
  return {
    update(change) {
      current = { ...current, ...change };
      flushSync(render);
    },
    unmount: () => root.unmount(),
  };
}
