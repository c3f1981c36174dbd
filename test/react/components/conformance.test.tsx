import { fireEvent, render, waitFor } from '@testing-library/react';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import * as lyra from '../../../src/index.ts';
import { chosen, inFacet } from './conformance/core.cases.tsx';
import { part, renderInShop } from './shop.tsx';

const { FacetList, LyraProvider, RangeSlider, ResultList, SearchBox } = lyra;

// For each part: its element, what it must sit in, the props it needs, and the provider's props.
const cases = Object.assign(
  {},
  ...Object.values(import.meta.glob('./conformance/*.cases.tsx', { eager: true, import: 'cases' })),
);

const isComponentName = (name) => /^[A-Z][a-z]/.test(name);
const exported = new Map(
  Object.entries(lyra)
    .filter(([name]) => isComponentName(name) && !['LyraProvider', 'LyraError'].includes(name))
    .flatMap(([name, root]) => [
      [name, root],
      ...Object.keys(root)
        .filter(isComponentName)
        .map((key) => [`${name}.${key}`, root[key]]),
    ]),
);

beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => void vi.restoreAllMocks());

it('covers every exported part', () => {
  expect([...exported.keys()].sort()).toEqual(Object.keys(cases).sort());
});

describe.each(Object.entries(cases))('%s', (name, { tag: Tag, wrap, props, provider, inside }) => {
  const Part = exported.get(name);
  const hook = name
    .replace('.', '')
    .replace(/\B[A-Z]/g, '-$&')
    .toLowerCase();
  const place = (extra) => (wrap ?? ((ui) => ui))(<Part {...props} {...extra} />);

  async function mount(extra) {
    const view = await renderInShop(place(extra), provider);
    await waitFor(() => expect(part(hook)).not.toBeNull());
    // React has no complaint. The provider's own are for the parts that show an error.
    const logged = vi.mocked(console.error).mock.calls;
    expect(logged.filter(([first]) => first?.name !== 'LyraError')).toEqual([]);
    return { ...view, element: part(hook) };
  }

  it('forwards its ref, props, class, style and handlers', async () => {
    const ref = createRef();
    const onFocus = vi.fn();
    const style = { position: 'sticky' };
    const { element, unmount } = await mount({
      ref,
      onFocus,
      style,
      className: 'mine',
      lang: 'fr',
    });
    expect(element.localName).toBe(Tag);
    expect(ref.current).toBe(element);
    expect(element).toHaveAttribute('lang', 'fr');
    expect(element).toHaveClass('mine', { exact: true });
    expect(element.style.position).toBe('sticky');
    fireEvent.focusIn(element);
    expect(onFocus).toHaveBeenCalledOnce();
    unmount();
    expect(ref.current).toBeNull();
  });

  it('gives its state to className, style and render functions', async () => {
    const className = vi.fn(() => 'mine');
    const style = vi.fn(() => ({ order: 3 }));
    const draw = vi.fn((given) => <Tag {...given} title="drawn" />);
    const ref = createRef();
    const { element } = await mount({ className, style, ref, render: draw });
    expect([element.className, element.style.order, element.title]).toEqual(['mine', '3', 'drawn']);
    expect(ref.current).toBe(element);
    const [state] = className.mock.lastCall;
    expect(Object.keys(state)).not.toHaveLength(0);
    expect(style.mock.lastCall[0]).toBe(state);
    expect(draw.mock.lastCall[1]).toBe(state);
  });

  it('merges with a render element', async () => {
    const [ref, innerRef] = [createRef(), createRef()];
    const Other = Tag === 'input' ? 'input' : 'section';
    const inner = <Other ref={innerRef} className="inner" style={{ order: 1 }} />;
    const { element } = await mount({
      ref,
      className: 'outer',
      style: { zIndex: 2 },
      render: inner,
    });
    expect(element.localName).toBe(Other);
    expect(ref.current).toBe(element);
    expect(innerRef.current).toBe(element);
    expect(element).toHaveClass('outer inner', { exact: true });
    expect([element.style.order, element.style.zIndex]).toEqual(['1', '2']);
  });

  it('says what it must be inside', () => {
    vi.mocked(console.error).mockImplementation(() => {});
    const parent = wrap ? `<${name.split('.')[0]}` : '<LyraProvider>';
    expect(() => render(<Part {...props} />)).toThrow(inside ?? parent);
  });
});

it("lets a handler skip the part's own with preventDefault", async () => {
  await renderInShop(
    inFacet(<FacetList.Clear onClick={(event) => event.preventDefault()} />),
    chosen,
  );
  fireEvent.click(part('facet-list-clear'));
  expect(part('facet-list')).toHaveAttribute('data-active');
});

it("runs a callback ref's cleanup in place of a call with null", async () => {
  const cleanup = vi.fn();
  const ref = vi.fn(() => cleanup);
  (await renderInShop(<FacetList field="colour" ref={ref} />)).unmount();
  expect(ref).not.toHaveBeenCalledWith(null);
  expect(cleanup).toHaveBeenCalledTimes(ref.mock.calls.length);
});

it('renders every root on a server, as loading', () => {
  const html = renderToString(
    <LyraProvider src="/shop.lyra">
      <FacetList field="colour" />
      <RangeSlider field="price" />
      <ResultList />
      <SearchBox />
    </LyraProvider>,
  );
  expect(html.match(/data-loading/g)).toHaveLength(4);
  expect(html).not.toMatch(/NaN|undefined/);
});
