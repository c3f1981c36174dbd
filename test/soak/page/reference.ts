// What a state of the model should show, by plain loops over the records.
import { BUCKETS, EDITIONS, PAGE_SIZE, SCOPES } from './catalog.ts';
import { choiceOn } from './model.ts';

const bucketOf = ({ weight }) => (weight < 10 ? 0 : weight < 30 ? 1 : 2);

function valuesOf(record, field) {
  if (field === 'weight') return [bucketOf(record)];
  return field === 'tags' ? record.tags : [record[field]];
}

function passes(record, field, { ticked, excluded, min, max }) {
  if (field === 'price') {
    const { price } = record;
    return (min === 0 && max === 100) || (price !== null && price >= min && price <= max);
  }
  const values = valuesOf(record, field);
  const has = (value) => values.includes(value);
  if (excluded.some(has)) return false;
  return field === 'tags' ? ticked.every(has) : ticked.length === 0 || ticked.some(has);
}

const cache = new WeakMap();

/** The records that match, were nothing chosen on the fields `except`. */
function matches(state, ...except) {
  if (!cache.has(state)) {
    const shop = SCOPES[state.scope]?.equal.shop;
    const words = state.search.split(' ').filter(Boolean);
    const choices = Object.keys(state.choices).map((name) => [name, choiceOn(state.choices, name)]);
    const candidates = EDITIONS[state.edition]
      .filter((record) => !shop || record.shop === shop)
      .filter(({ name }) => words.every((word) => ` ${name}`.includes(` ${word}`)))
      .map((record) => ({
        record,
        failed: choices.filter(([field, choice]) => !passes(record, field, choice)),
      }));
    cache.set(state, candidates);
  }
  return cache
    .get(state)
    .filter(({ failed }) => failed.every(([field]) => except.includes(field)))
    .map(({ record }) => record);
}

export const totalOf = (state) => matches(state).length;

/** Each value with its count, most first, and the chosen ones even where nothing has them. */
export function countsOf(state, field, records) {
  records ??= field === 'tags' ? matches(state) : matches(state, field);
  const { ticked, excluded } = choiceOn(state.choices, field);
  const counts = new Map([...ticked, ...excluded].map((value) => [value, 0]));
  for (const record of records) {
    for (const value of valuesOf(record, field)) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
}

export function branchesOf(state) {
  const records = matches(state, 'country', 'city');
  const [country] = choiceOn(state.choices, 'country').ticked;
  const inside = records.filter((record) => record.country === country);
  return [
    ...countsOf(state, 'country', records),
    ...(country ? countsOf(state, 'city', inside) : []),
  ];
}

export function bucketsOf(state) {
  const counts = new Map(countsOf(state, 'weight'));
  return BUCKETS.map((_, index) => counts.get(index) ?? 0);
}

export function barsOf(state) {
  const bars = Array(10).fill(0);
  for (const { price } of matches(state, 'price')) {
    if (price !== null) bars[Math.min(Math.floor(price / 10), 9)]++;
  }
  return bars;
}

export function rowsOf(state) {
  const [field, order] = state.sort.split('.');
  const sign = order === 'desc' ? -1 : 1;
  const compare = ({ [field]: a }, { [field]: b }) => (a === null) - (b === null) || sign * (a - b);
  return field ? matches(state).sort(compare) : matches(state);
}

export function pageOf(state) {
  const rows = rowsOf(state);
  const number = Math.min(state.page, Math.max(Math.ceil(rows.length / PAGE_SIZE), 1));
  return { number, rows: rows.slice((number - 1) * PAGE_SIZE, number * PAGE_SIZE) };
}

const BUCKET_LABELS = ['< 10', '10 – 30', '≥ 30'];

/** Each chip's text, with the field that it is on and what stays of the choice without it. */
export function chipsOf({ choices, search }) {
  const chips = new Map(search.trim() ? [[`Search: ${search.trim()}`, {}]] : []);
  for (const field of Object.keys(choices)) {
    const choice = choiceOn(choices, field);
    const { min, max } = choice;
    const add = (text, rest) => chips.set(`${field}: ${text}`, { field, rest });
    for (const [list, prefix] of Object.entries({ ticked: '', excluded: 'not ' })) {
      for (const value of choice[list]) {
        const text = value === true ? 'Yes' : (BUCKET_LABELS[value] ?? value ?? 'No value');
        add(prefix + text, { [list]: choice[list].filter((other) => other !== value) });
      }
    }
    if (min === 0 && max === 100) continue;
    const text = min === 0 ? `≤ ${max}` : max === 100 ? `≥ ${min}` : `${min} – ${max}`;
    add(min === max && min > 0 && max < 100 ? min : text, { min: 0, max: 100 });
  }
  return chips;
}
