import fc from 'fast-check';

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const few = (element, maxLength = 3) => fc.array(element, { maxLength });
const orNull = (value) => fc.option(value, { freq: 6 });
const oneOrFew = (value) => fc.oneof(value, few(value));
const seldom = (value, freq) =>
  fc.oneof({ arbitrary: value, weight: 1 }, { arbitrary: fc.constant(undefined), weight: freq });

const word = fc.constantFrom('red', 'Red', 'ábaco', 'Zebra', '', 'null', '5', '__proto__', '東');
const label = fc.constantFrom('warm', 'Côld', 'constructor');
const small = fc.integer({ min: -3, max: 12 });
// Quarters add up exactly in any order.
const quarter = fc.integer({ min: -40, max: 400 }).map((n) => n / 4);
const epoch = fc
  .integer({ min: 0, max: 30 })
  .map((n) => Date.UTC(2024, 0, 1) + n * 5 * 86_400_000 + 1000);
const iso = epoch.map((n) => new Date(n).toISOString());

const VALUES = {
  colour: word,
  size: small,
  ok: fc.boolean(),
  tags: word,
  shade: label,
  mixed: fc.oneof(word, small, fc.boolean()),
  'maker.name': word,
  price: quarter,
  at: fc.oneof(iso, epoch),
};
const BOUNDS = { size: small, price: quarter, at: fc.oneof(iso, epoch) };

export const config = {
  datasetId: 'things',
  equal: ['colour', 'size', 'ok', 'tags', 'mixed', 'maker.name'],
  ranges: ['size', 'price', 'at'],
  meta: ['note'],
  aliases: { shade: 'colour' },
  onWarning() {},
};

/** Has every field with its usual type, so that no field is absent or inferred otherwise. */
const FIRST = {
  colour: 'red',
  size: 1,
  ok: true,
  tags: [],
  mixed: 'x',
  maker: { name: 'red' },
  price: 1,
  at: '2024-01-01T00:00:01.000Z',
  note: 'x',
  shade: 'warm',
};

export const records = fc
  .constantFrom(iso, fc.oneof(iso, epoch))
  .chain((at) =>
    fc.array(
      some({
        colour: orNull(word),
        size: orNull(small),
        ok: orNull(fc.boolean()),
        tags: orNull(few(orNull(word), 4)),
        mixed: orNull(oneOrFew(VALUES.mixed)),
        maker: orNull(some({ name: orNull(word), year: small })),
        price: orNull(quarter),
        at: orNull(at),
        note: orNull(word),
        shade: seldom(orNull(oneOrFew(label)), 8),
      }),
      { maxLength: 100, size: 'max' },
    ),
  )
  .map((rows) => [FIRST, ...rows].map((row, id) => JSON.parse(JSON.stringify({ id, ...row }))));

const oneField = (values, wrap) =>
  fc.oneof(
    ...Object.entries(values).map(([name, value]) =>
      wrap(value).map((given) => ({ [name]: given })),
    ),
  );
const perField = (values, wrap) =>
  fc
    .array(oneField(values, wrap), { minLength: 1, maxLength: 2 })
    .map((parts) => Object.assign({}, ...parts));
const range = (bound) =>
  some({
    min: orNull(bound),
    max: orNull(bound),
    minExclusive: fc.boolean(),
    maxExclusive: fc.boolean(),
  });
const anyField = fc.constantFrom(...Object.keys(VALUES), 'note', 'id');

function filterOf(depth) {
  return fc.record(
    {
      equal: seldom(
        perField({ ...VALUES, id: small }, (value) => oneOrFew(orNull(value))),
        3,
      ),
      notEqual: seldom(
        perField({ ...VALUES, note: word }, (value) => oneOrFew(orNull(value))),
        2,
      ),
      containsAll: seldom(
        perField({ tags: word }, (value) => few(value, 2)),
        8,
      ),
      ranges: seldom(
        perField(BOUNDS, (bound) => oneOrFew(range(bound))),
        2,
      ),
      isNull: seldom(few(anyField, 1), 8),
      isNotNull: seldom(few(anyField, 2), 4),
      ...(depth > 0 && {
        and: seldom(few(filterOf(depth - 1), 2), 8),
        or: seldom(few(filterOf(depth - 1)), 4),
        not: seldom(filterOf(depth - 1), 8),
      }),
    },
    { noNullPrototype: true },
  );
}

export const filter = filterOf(2);

const withFilter = (options) => fc.tuple(filter, some(options)).map(([a, b]) => ({ ...a, ...b }));
const summary = {
  excludeOwnFilter: fc.boolean(),
  within: filterOf(0),
  measure: fc.constantFrom('price', 'size'),
};

/** A call of a bundle: the method's name and its arguments. */
export const call = fc.oneof(
  fc.tuple(
    fc.constant('query'),
    withFilter({
      sort: few(fc.record({ field: anyField, order: fc.constantFrom('asc', 'desc') })),
      offset: fc.nat(40),
      limit: fc.nat(20),
      includeFacetCounts: fc.boolean(),
    }),
  ),
  fc.tuple(
    fc.constant('getFacetSummary'),
    fc.constantFrom(...config.equal),
    withFilter({
      ...summary,
      includeEmpty: fc.boolean(),
      sortBy: fc.constantFrom('value', 'count'),
      limit: fc.nat(6),
      contains: fc.constantFrom('', 'RE', 'aba', 'cold', '1'),
      includeNull: fc.boolean(),
    }),
  ),
  fc.tuple(
    fc.constant('getRangeSummary'),
    fc.constantFrom(...config.ranges),
    withFilter({
      ...summary,
      bins: fc.oneof(fc.integer({ min: 1, max: 12 }), fc.constantFrom('week', 'month', [0, 1, 10])),
      scale: fc.constantFrom('linear', 'log'),
    }),
  ),
);

export const calls = fc.array(call, { minLength: 30, maxLength: 120, size: 'max' });
