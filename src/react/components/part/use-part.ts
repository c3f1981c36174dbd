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

/** What a part's element is before a user has any say. */
export type PlainPart<T extends Tag> = Pick<PartOptions<T>, 'data' | 'props'>;

function ownProps<T extends Tag>(name: string, { data, props }: PlainPart<T>): AnyProps {
  const own: AnyProps = { 'data-lyra': name, ...props };
  for (const key in data) {
    const value = data[key];
    if (value !== false && value !== undefined) own[`data-${key}`] = value === true ? '' : value;
  }
  return own;
}

/** A part's bare element, for default content that is repeated too often to be components. */
export function plainPart<T extends Tag>(name: string, tag: T, part: PlainPart<T>): ReactElement {
  return createElement(tag, ownProps(name, part));
}

/** Renders a part: the one place where a user's props, ref and `render` meet the part's own. */
export function usePart<T extends Tag>(
  name: string,
  tag: T,
  userProps: object,
  userRef: Ref<Element>,
  options: PartOptions<T>,
): ReactElement | null {
  const { state, ref: ownRef, when = true } = options;
  const { render } = userProps as AnyProps;
  const renderRef = refOf(render);
  const ref = useMemo(
    () =>
      ownRef || userRef || renderRef
        ? mergeRefs(ownRef as Ref<Element>, userRef, renderRef)
        : undefined,
    [ownRef, userRef, renderRef],
  );
  if (!when) return null;

  const own = ownProps(name, options);
  if (ref) own.ref = ref;
  // Most parts are given nothing, and hundreds of them render for each answer.
  if (Object.keys(userProps).length === 0) return createElement(tag, own);

  const { render: _, className, style, children, ...rest } = userProps as AnyProps;
  const resolve = (value: unknown): unknown => (typeof value === 'function' ? value(state) : value);
  const merged = mergeProps(own, {
    ...rest,
    className: resolve(className),
    style: resolve(style),
    children: resolve(children),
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
