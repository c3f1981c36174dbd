export type AnyProps = Record<string, unknown>;
type Handler = (event?: { defaultPrevented?: boolean }) => void;

/**
 * Lays `outer` over `inner`. Classes and styles add up. Both handlers of an event run, the outer
 * first, and it can skip the inner with `preventDefault()`.
 */
export function mergeProps(inner: AnyProps, outer: AnyProps): AnyProps {
  const merged = { ...inner };
  for (const [name, value] of Object.entries(outer)) {
    const own = inner[name];
    if (value === undefined) continue;
    if (!own) merged[name] = value;
    else if (name === 'className') merged[name] = `${own as string} ${value as string}`;
    else if (name === 'style') merged[name] = { ...own, ...value };
    else if (/^on[A-Z]/.test(name)) merged[name] = chain(value as Handler | null, own as Handler);
    else merged[name] = value;
  }
  return merged;
}

function chain(outer: Handler | null, inner: Handler): Handler {
  return (event) => {
    outer?.(event);
    if (!event?.defaultPrevented) inner(event);
  };
}
