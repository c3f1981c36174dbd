import { useEffect, useState } from 'react';
// oxlint-disable-next-line import/default -- The bundler makes this export.
import LyraWorker from '../client/worker/main.ts?worker';
import type { LyraManifest } from '../contract/manifest.ts';
import { LyraProvider, useLyra } from '../index.ts';
import { Dashboard } from './dashboard.tsx';
import { LoadNotice } from './notice.tsx';
import { isYear } from './table/cell-text.ts';

const createWorker = () => new LyraWorker();

function Page({ onLoad }: { onLoad: (manifest: LyraManifest) => void }) {
  const { manifest } = useLyra();
  useEffect(() => {
    if (!manifest) return;
    document.title = `${manifest.datasetId} · lyra explore`;
    onLoad(manifest);
  }, [manifest, onLoad]);

  return (
    <div className="page">
      <header className="masthead">
        <img src="/icon.svg" alt="" width={28} height={28} />
        <h1>{manifest?.datasetId ?? 'lyra explore'}</h1>
        <a href="/licenses.txt">Licences</a>
      </header>
      {manifest ? <Dashboard manifest={manifest} /> : <LoadNotice />}
    </div>
  );
}

export function App() {
  const [manifest, setManifest] = useState<LyraManifest>();
  const years = manifest?.fields.filter(isYear) ?? [];
  const fields = Object.fromEntries(years.map(({ name }) => [name, { format: String }]));
  return (
    <LyraProvider src="/data.lyra" createWorker={createWorker} fields={fields} urlSync>
      <Page onLoad={setManifest} />
    </LyraProvider>
  );
}
