import { Suspense, useEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { LyraClientOptions } from '../../client/options.ts';
import type { LyraClient } from '../../client/types.ts';
import type { PlainFilter } from '../../contract/plain.ts';
import type { LyraInitialData } from '../../state/prefetch/initial-data.ts';
import type { LyraState } from '../../state/types.ts';
import { useUrlSync, type UrlSync } from '../url/use-url-sync.ts';
import { checkFields } from './check-fields.ts';
import { DisplayContext, StoreContext } from './context.ts';
import { createDisplays, type DisplayOptions } from '../display/display.ts';
import type { RegisteredItem } from './register.ts';
import { LyraStore } from './store.ts';
import { useByValue } from './use-by-value.ts';
import { useClient } from './use-client.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { warmFormats } from './warm-formats.ts';

/** Props of `<LyraProvider>`. Give `src`, or `items` with `config`, or `client`. */
export interface LyraProviderProps<Item = RegisteredItem>
  extends LyraClientOptions<Item>, DisplayOptions {
  /** A client of your own, in place of the options that make one. You dispose it. */
  client?: LyraClient<Item>;
  /** The choices to start with. @default the state of `initialData`, or {} */
  defaultState?: LyraState;
  /** The choices, when your app keeps them. Pass `onStateChange` with it. */
  state?: LyraState;
  /** Called with the new state whenever a hook or a control changes it. */
  onStateChange?: (state: LyraState) => void;
  /** A fixed filter that the user cannot clear. No value, count or domain from outside it shows. */
  scope?: PlainFilter;
  /** The rows on a page, for `usePagination` and `paginate`. @default 20 */
  pageSize?: number;
  /** Keeps the choices in the page's URL. @default false */
  urlSync?: UrlSync;
  /** What `prefetch` gave on the server. It answers until the worker is up, and is read once. */
  initialData?: LyraInitialData;
  /** Puts a Suspense boundary inside the provider, which `useSuspenseLyraQuery` needs. */
  fallback?: ReactNode;
  /** The hooks and controls that share the bundle and the choices. */
  children?: ReactNode;
}

/** Loads a bundle in a Web Worker and keeps the user's choices, for all hooks and controls in it. */
export function LyraProvider<Item = RegisteredItem>(props: LyraProviderProps<Item>): ReactElement {
  const { client, defaultState, state, onStateChange, scope, pageSize, children, ...rest } = props;
  const { fields, locale, timeZone, messages, urlSync, initialData, fallback, ...clientOptions } =
    rest;

  const [store] = useState(
    () =>
      new LyraStore({ state, onStateChange, scope, pageSize }, defaultState, {
        initialData,
        client: client as LyraClient | undefined,
      }),
  );
  useCommitEffect(() => store.setOptions({ state, onStateChange, scope, pageSize }));
  useUrlSync(store, urlSync);
  useClient(store.backend.connection, client, clientOptions);

  const displayOptions = useByValue({ fields, locale, timeZone, messages });
  const displays = useMemo(() => createDisplays(displayOptions), [displayOptions]);
  useEffect(() => warmFormats(store, displays), [store, displays]);
  useEffect(
    () => checkFields(store, '<LyraProvider fields>', Object.keys(displayOptions.fields ?? {})),
    [store, displayOptions.fields],
  );

  return (
    <StoreContext.Provider value={store}>
      <DisplayContext.Provider value={displays}>
        {fallback === undefined ? children : <Suspense fallback={fallback}>{children}</Suspense>}
      </DisplayContext.Provider>
    </StoreContext.Provider>
  );
}
