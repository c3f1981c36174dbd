import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Dashboard } from './dashboard.jsx';
import productsUrl from './products.csv?lyra';

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Dashboard src={productsUrl} />
  </StrictMode>,
);
