const NUMBERS = [
  -1,
  0,
  1,
  2,
  31,
  32,
  33,
  255,
  256,
  65_536,
  1e6,
  2 ** 31,
  2 ** 32,
  2 ** 53 - 1,
  0.5,
  1e308,
];
const WORDS =
  `__proto__ constructor a.b integers deltas floats text number boolean date string iso-day
  iso-seconds scalar list object mixed facet range alias id meta f64 u8-bool utf8-dict json-fallback
  json columnar packed english standard`.split(/\s+/);
const JUNK = [
  'null',
  '[]',
  '{}',
  '""',
  'true',
  '[[]]',
  '{"toString":1}',
  '{"__proto__":{"polluted":1}}',
];
const KEYS =
  `base stride step divisor sums offsets rest stems search omit lookups aliases aliasTarget
  onProgress builtAt fields shapes others analyzer`.split(/\s+/);

/** Every [holder, key] in a JSON value. Of a long list it takes the first few. */
function placesIn(value, places = []) {
  if (typeof value !== 'object' || value === null) return places;
  for (const key of Object.keys(value).slice(0, 40)) {
    places.push([value, key]);
    placesIn(value[key], places);
  }
  return places;
}

/** Changes one place: to junk, to a near number, or to a copy of a like part, so that blocks repeat. */
export function mutateJson(root, { below, pick }) {
  const places = placesIn(root);
  const [holder, key] = pick(places);
  const old = holder[key];
  const like = (name) => {
    const [other, otherKey] = pick(places.filter(([, each]) => each === name)) ?? pick(places);
    return structuredClone(other[otherKey]);
  };
  const way = below(10);
  if (way === 0) holder[key] = JSON.parse(pick(JUNK));
  else if (way === 1 && Array.isArray(holder)) holder.splice(Number(key), 1);
  else if (way === 1) delete holder[key];
  else if (way === 2 && Array.isArray(holder)) holder.push(structuredClone(old));
  else if (way === 2) {
    const added = pick(KEYS);
    holder[added] = below(2) ? pick(NUMBERS) : like(added);
  } else if (way < 6 || typeof old === 'object') holder[key] = like(key);
  else if (typeof old === 'number') holder[key] = pick([old + 1, old - 1, old * 2, pick(NUMBERS)]);
  else holder[key] = pick(WORDS);
}

export function mutateBytes(bytes, { below, pick }) {
  if (bytes.length === 0) return;
  const at = below(bytes.length);
  const way = below(4);
  if (way === 0) bytes[at] ^= 1 << below(8);
  else if (way === 1) bytes[at] = pick([0, 1, 2, 0x7f, 0x80, 0xff]);
  else if (way === 2)
    bytes.fill(pick([0, 1, 0x80, 0xff]), at, Math.min(bytes.length, at + below(64)));
  else bytes.copyWithin(at, below(bytes.length), bytes.length - below(bytes.length));
}

/** Picks a slot first, so that a few bytes of `sums` are hit as often as a long column. */
export function mutateSlot(header, body, random) {
  const slots = placesIn(header).filter(
    ([slot, key]) => key === 'len' && Number.isInteger(slot.len) && slot.len > 0,
  );
  const [{ off, len }] = random.pick(slots) ?? [{}];
  if (Number.isInteger(off) && Number.isInteger(len))
    mutateBytes(body.subarray(off, off + len), random);
}
