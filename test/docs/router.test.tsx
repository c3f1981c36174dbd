import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { FacetList } from 'lyra-react';
import { createBundle } from 'lyra-react/engine';
import { BrowserRouter } from 'react-router';
import { expect, onTestFinished, test, vi } from 'vitest';
import '../../src/client/open-any.ts';
import { importSample } from './import-sample.ts';

test("the React Router example reads the URL, and writes it beside the app's own parameters", async () => {
  const { Shop } = await importSample('docs/state-and-url.md', 'react-router');
  const items = [{ colour: 'red' }, { colour: 'blue' }];
  const bundle = await createBundle(items, { datasetId: 'shop', equal: ['colour'] });
  vi.stubGlobal('fetch', async () => new Response(bundle.serialize('binary')));
  onTestFinished(() => void vi.unstubAllGlobals());
  history.replaceState(null, '', '?tab=2&is.colour=red');
  render(
    <BrowserRouter>
      <Shop>
        <FacetList field="colour" />
      </Shop>
    </BrowserRouter>,
  );
  expect(await screen.findByRole('checkbox', { name: /red/ })).toBeChecked();
  await userEvent.click(screen.getByRole('checkbox', { name: /blue/ }));
  await waitFor(() => expect(screen.getByRole('checkbox', { name: /blue/ })).toBeChecked());
  expect(location.search).toBe('?tab=2&is.colour=red&is.colour=blue');
});
