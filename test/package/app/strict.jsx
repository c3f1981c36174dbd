// oxlint-disable-next-line import/default -- with ?url, the bundler supplies the default export
import workerUrl from 'lyra-react/worker.js?url';
import { createRoot } from 'react-dom/client';
import { Dashboard } from './dashboard.jsx';
import productsUrl from './products.csv?lyra';

createRoot(document.getElementById('root')).render(
  <Dashboard src={productsUrl} createWorker={() => new Worker(workerUrl)} />,
);
