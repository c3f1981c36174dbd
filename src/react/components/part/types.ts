import type {
  ComponentProps,
  CSSProperties,
  DOMAttributes,
  JSX,
  ReactElement,
  ReactNode,
} from 'react';

export type Tag = keyof JSX.IntrinsicElements;

/** Inline styles, CSS variables included. */
export type PartStyle = CSSProperties & { [variable: `--${string}`]: string | number | undefined };

export interface Overrides<T extends Tag, State> {
  /** A class, or a function of the part's state that gives one. */
  className?: string | ((state: State) => string | undefined);
  /** Styles, or a function of the part's state that gives them. They win over the part's own. */
  style?: CSSProperties | PartStyle | ((state: State) => CSSProperties | PartStyle | undefined);
  /** Replaces the part's content. A function receives the part's state. */
  children?: ReactNode | ((state: State) => ReactNode);
  /** Replaces the part's element: with this element, or with what this function makes of the props. */
  render?:
    | ReactElement
    | ((props: Omit<ComponentProps<T>, 'ref' | keyof DomEvents>, state: State) => ReactElement);
}

// Handlers and the ref are passed to `render` but left out of its type, so any element takes the spread.
type DomEvents = Omit<DOMAttributes<Element>, 'children'>;

// Spelt out: in inferred declarations, `keyof Overrides<T, State>` is emitted with `T` unbound.
type OverrideName = 'className' | 'style' | 'children' | 'render';

/** What every part takes: its element's props, the shared overrides, and its `Own` props. */
export type PartProps<T extends Tag, State, Own = unknown> = Own &
  Omit<Overrides<T, State>, keyof Own> &
  Omit<ComponentProps<T>, 'ref' | OverrideName | keyof Own>;
