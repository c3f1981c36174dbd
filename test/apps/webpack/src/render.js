import { FacetList, LyraProvider, ResultCount } from 'lyra-react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

export function render(props) {
  createRoot(document.getElementById('root')).render(
    createElement(
      LyraProvider,
      { src: '/products.lyra', ...props },
      createElement(FacetList, { field: 'colour' }),
      createElement(ResultCount),
    ),
  );
}
