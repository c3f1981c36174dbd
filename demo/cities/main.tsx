import 'lyra-react/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { CitiesPage } from './page.tsx';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <CitiesPage />
  </StrictMode>,
);
