import { cloneElement, createElement, useMemo, version } from 'react';
import type { ComponentProps, CSSProperties, ReactElement, Ref } from 'react';
import { mergeProps, type AnyProps } from './merge-props.ts';
import { mergeRefs } from './merge-refs.ts';
import type { PartStyle, Tag } from './types.ts';

export interface PartOptions<T extends Tag> {
  /** What the user's `className`, `style`, `children` and `render` functions receive. */
  state: unknown;
  /** Becomes `data-*` attributes: `true` is an empty one, and `false` is none. */
  data?: Record<string, string | number | boolean | undefined>;
  /** The part's own props, which the user's are laid over. */
  props?: Omit<ComponentProps<T>, 'style' | 'ref'> & { style?: CSSProperties | PartStyle };
  ref?: Ref<HTMLElement>;
  /** With `false`, the part renders nothing. */
  when?: boolean;
}

/** Renders a part: the one place where a user's props, ref and `render` meet the part's own. */
export function usePart<T extends Tag>(
  name: string,
  tag: T,
  userProps: object,
  userRef: Ref<Element>,
  { state, data = {}, props, ref: ownRef, when = true }: PartOptions<T>,
): ReactElement | null {
  const { render, className, style, children, ...rest } = userProps as AnyProps;
  const renderRef = refOf(render);
  const ref = useMemo(
    () => mergeRefs(ownRef as Ref<Element>, userRef, renderRef),
    [ownRef, userRef, renderRef],
  );
  if (!when) return null;

  const own: AnyProps = { 'data-lyra': name, ...props };
  for (const [key, value] of Object.entries(data)) {
    if (value !== false) own[`data-${key}`] = value === true ? '' : value;
  }
  const resolve = (value: unknown): unknown => (typeof value === 'function' ? value(state) : value);
  const merged = mergeProps(own, {
    ...rest,
    className: resolve(className),
    style: resolve(style),
    children: resolve(children),
    ref,
  });

  if (typeof render === 'function') return render(merged, state);
  if (!render) return createElement(tag, merged);
  const element = render as ReactElement<AnyProps>;
  return cloneElement(element, { ...mergeProps(merged, element.props), ref });
}

// React 19 moved an element's ref into its props, and each version warns about the other place.
function refOf(element: unknown): Ref<Element> | undefined {
  type Holder = { ref?: Ref<Element>; props?: Holder } | undefined;
  return (version.startsWith('18.') ? (element as Holder) : (element as Holder)?.props)?.ref;
}
