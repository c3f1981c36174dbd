// The rules of the query language, written plainly over objects. It shares no code with the engine.

const collator = new Intl.Collator('en');
const list = (value) => (Array.isArray(value) ? value : [value]);
const isNil = (value) => value === null || value === undefined;
const read = (record, path) => path.split('.').reduce((value, key) => value?.[key], record);

export function createReference(records, manifest) {
  const fieldOf = (name) => manifest.fields.find((field) => field.name === name);
  const toNumber = (name, value) =>
    typeof value === 'string' && fieldOf(name).type === 'date' ? Date.parse(value) : Number(value);
  const keyOf = (name, value) =>
    String(fieldOf(name).type === 'date' ? toNumber(name, value) : value);
  const keysOf = (record, name) => [
    ...new Set(
      list(read(record, name))
        .filter((value) => !isNil(value))
        .map((value) => keyOf(name, value)),
    ),
  ];
  const typed = (name, key) => {
    const { type } = fieldOf(name);
    if (type === 'string') return key;
    return type === 'boolean' ? key === 'true' : Number(key);
  };
  const compare = (a, b) =>
    typeof a === 'string' ? collator.compare(a, b) || (a < b ? -1 : +(a > b)) : a - b;
  const numberOf = (record, name) =>
    isNil(read(record, name)) ? NaN : toNumber(name, read(record, name));

  const links = manifest.fields
    .filter((field) => field.aliasTarget)
    .flatMap(({ name, aliasTarget }) =>
      records.flatMap((record) =>
        keysOf(record, name).flatMap((label) =>
          keysOf(record, aliasTarget).map((id) => ({ name, aliasTarget, label, id })),
        ),
      ),
    );
  const idsOfLabel = (name, label) =>
    links.filter((link) => link.name === name && link.label === label).map((link) => link.id);
  const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const contains = (name, key, text) =>
    [
      key,
      ...links
        .filter((link) => link.aliasTarget === name && link.id === key)
        .map((link) => link.label),
    ].some((each) => plain(each).includes(plain(text)));

  const numbersOf = (rows, name) =>
    rows.map((row) => numberOf(row, name)).filter((n) => !Number.isNaN(n));
  function measures(rows, name) {
    if (!name) return {};
    const values = numbersOf(rows, name);
    if (values.length === 0) return { sum: null, mean: null, min: null, max: null };
    const sum = values.reduce((a, b) => a + b);
    return { sum, mean: sum / values.length, min: Math.min(...values), max: Math.max(...values) };
  }

  const has = (record, name, value) => {
    if (value === null) return isNil(read(record, name));
    const target = fieldOf(name).aliasTarget;
    const wanted = target ? idsOfLabel(name, value) : [keyOf(name, value)];
    return keysOf(record, target ?? name).some((key) => wanted.includes(key));
  };
  const hasAny = (record, name, values) => list(values).some((value) => has(record, name, value));

  function inRange(record, name, { min, max, minExclusive, maxExclusive }) {
    const value = numberOf(record, name);
    const [low, high] = [min, max].map((bound) => (isNil(bound) ? NaN : toNumber(name, bound)));
    if (Number.isNaN(value) || (minExclusive ? value <= low : value < low)) return false;
    return !(maxExclusive ? value >= high : value > high);
  }

  function matches(record, filter, except?) {
    const isOwn = (name) => (fieldOf(name).aliasTarget ?? name) === except;
    const each = (key, test) =>
      Object.entries(filter[key] ?? {}).every(
        ([name, given]) => (isOwn(name) && key !== 'containsAll') || test(name, given),
      );
    const named = (key) => (filter[key] ?? []).filter((name) => !isOwn(name));
    return (
      each('equal', (name, values) => hasAny(record, name, values)) &&
      each('notEqual', (name, values) => !hasAny(record, name, values)) &&
      each('containsAll', (name, values) => values.every((value) => has(record, name, value))) &&
      each('ranges', (name, ranges) =>
        list(ranges).some((range) => inRange(record, name, range)),
      ) &&
      named('isNull').every((name) => has(record, name, null)) &&
      named('isNotNull').every((name) => !has(record, name, null)) &&
      (filter.and ?? []).every((part) => matches(record, part)) &&
      (filter.or?.some((part) => matches(record, part)) ?? true) &&
      !(filter.not && matches(record, filter.not))
    );
  }

  function compareBy({ field, order }, a, b) {
    const sign = order === 'desc' ? -1 : 1;
    const [x, y] = [a, b].map(
      (record) =>
        keysOf(record, field)
          .map((key) => typed(field, key))
          .toSorted((p, q) => sign * compare(p, q))[0],
    );
    return isNil(x) || isNil(y) ? +isNil(x) - +isNil(y) : sign * compare(x, y);
  }

  function tally(rows, name) {
    const counts = new Map();
    for (const key of rows.flatMap((row) => keysOf(row, name))) {
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    return counts;
  }

  function summaryRows(name, options) {
    const within = records.filter((record) => matches(record, options.within ?? {}));
    const except = options.excludeOwnFilter ? name : undefined;
    return { within, rows: within.filter((record) => matches(record, options, except)) };
  }

  return {
    query(query) {
      const rows = records
        .filter((record) => matches(record, query))
        .toSorted((a, b) =>
          (query.sort ?? []).reduce((order, key) => order || compareBy(key, a, b), 0),
        );
      const offset = query.offset ?? 0;
      const facets = manifest.capabilities.facets.map((name) => [
        name,
        Object.fromEntries(tally(rows, name)),
      ]);
      return {
        total: rows.length,
        items: rows.slice(offset, offset + (query.limit ?? Infinity)),
        facets: query.includeFacetCounts ? Object.fromEntries(facets) : undefined,
      };
    },

    getFacetSummary(name, options) {
      const { within, rows } = summaryRows(name, options);
      const counts = tally(rows, name);
      const values = [...(options.includeEmpty ? tally(within, name) : counts).keys()]
        .filter((key) => contains(name, key, options.contains ?? ''))
        .map((key) => ({
          value: typed(name, key),
          count: counts.get(key) ?? 0,
          ...measures(
            rows.filter((row) => keysOf(row, name).includes(key)),
            options.measure,
          ),
        }))
        .toSorted((a, b) => compare(a.value, b.value))
        .toSorted((a, b) => (options.sortBy === 'count' ? b.count - a.count : 0));
      return {
        field: name,
        values: values.slice(0, options.limit),
        nullCount: options.includeNull
          ? rows.filter((row) => has(row, name, null)).length
          : undefined,
        valueCount: options.limit === undefined ? undefined : values.length,
      };
    },

    /** Counts into the given bins, since where their edges lie is tested apart. */
    getRangeSummary(name, options, bins) {
      const { within, rows } = summaryRows(name, options);
      const { min, max } = measures(within, name);
      return {
        field: name,
        domain: min === null ? null : { min, max },
        count: numbersOf(rows, name).length,
        ...measures(rows, name),
        bins: bins.map(({ from, to }, bin) => {
          const range = { min: from, max: to, maxExclusive: bin < bins.length - 1 };
          const inBin = rows.filter((row) => inRange(row, name, range));
          return { from, to, count: inBin.length, ...measures(inBin, options.measure) };
        }),
      };
    },
  };
}
