// Holds the screen against the reference.
import { choiceOn } from './model.ts';
import * as reference from './reference.ts';
import { valueOf } from './witness.ts';

export const all = (selector) => [...document.querySelectorAll(selector)];
const one = (selector) => document.querySelector(selector);
const numberIn = (node) => Number(node.textContent.replace(/\D/g, ''));
const sorted = (list) => list.map(String).sort();
const isEqual = (a, b) => JSON.stringify(a) === JSON.stringify(b);

const WAITING = ':is([data-stale], [data-loading], [data-error])';
const isCurrent = (id) => !one(`#${id} ${WAITING}, ${WAITING} > #${id}`);
export const isSettled = () => !one(`${WAITING}, [data-lyra=result-list-placeholder]`);

const counts = (id) => all(`#${id} [data-lyra$=-count]`);
const options = (id) => sorted(counts(id).map((count) => [valueOf(count), numberIn(count)]));
const bars = (id) => all(`#${id} [data-count]`).map((bar) => Number(bar.dataset.count));
const total = () => numberIn(one('#total div').firstChild);
const saleOf = (state) => new Map(reference.countsOf(state, 'sale')).get(true) ?? 0;

function brandsOf(state) {
  const limit = one('#brand [data-expanded]') ? Infinity : 3;
  const { ticked } = choiceOn(state.choices, 'brand');
  return reference
    .countsOf(state, 'brand')
    .filter(([value], index) => index < limit || ticked.includes(value));
}

function rows(state) {
  const expected = reference.rowsOf(state);
  const shown = all('#rows [data-lyra=result-list-item]');
  return [
    shown.map((row) => [row.textContent, Number(row.ariaSetSize)]),
    shown
      .map((row) => expected[row.dataset.index])
      .map((record) => [`${record?.id} ${record?.name}`, expected.length]),
  ];
}

/** For each control, what it shows of an answer and what it should. */
function answers({ now, draft }) {
  // A chosen value with no matches joins or leaves a list with the next batch, whatever that asks.
  const listed = (values) => values.filter((value) => isSettled() || !value.endsWith(',0'));
  const list = (id, state, field = id) =>
    [options(id), sorted(reference.countsOf(state, field))].map(listed);
  return {
    total: () => [total(), reference.totalOf(now)],
    colour: () => list('colour', now),
    tags: () => list('tags', now),
    size: () => list('size', now),
    kind: () => list('kind', now),
    brand: () => [options('brand'), sorted(brandsOf(now))],
    place: () => [options('place'), sorted(reference.branchesOf(now))],
    sale: () => [numberIn(counts('sale')[0]), saleOf(now)],
    weight: () => [counts('weight').map(numberIn), reference.bucketsOf(now)],
    price: () => [bars('price'), reference.barsOf(now)],
    pages: () => [numberIn(one('#pages [aria-current]')), reference.pageOf(now).number],
    page: () => [
      one('#page').textContent,
      reference
        .pageOf(now)
        .rows.map(({ id }) => id)
        .join(' '),
    ],
    rows: () => rows(now),
    'draft-colour': () => list('draft-colour', draft, 'colour'),
    'draft-price': () => [bars('draft-price'), reference.barsOf(draft)],
    'draft-buttons': () => [numberIn(one('#draft-buttons')), reference.totalOf(draft)],
  };
}

/** The same for the choices, which show at once. */
function choices({ now, draft }) {
  const ticks = (id, state, field = id) => {
    const inputs = all(`#${id} input`);
    const { ticked } = choiceOn(state.choices, field);
    return [
      inputs.map(({ checked }) => checked),
      inputs.map((input) => ticked.includes(valueOf(input))),
    ];
  };
  const thumbs = (id, state) => {
    const { min, max } = choiceOn(state.choices, 'price');
    const inputs = all(`#${id} input:enabled`);
    return [inputs.map(({ valueAsNumber }) => valueAsNumber), inputs.length > 0 ? [min, max] : []];
  };
  return {
    search: [one('#search input').value, now.search],
    sort: [one('#sort select').value, now.sort],
    chips: [
      sorted(all('#chips [data-lyra=active-filters-label]').map((chip) => chip.textContent)),
      sorted([...reference.chipsOf(now).keys()]),
    ],
    ...Object.fromEntries(
      ['colour', 'tags', 'size', 'brand', 'kind'].map((id) => [`${id} ticks`, ticks(id, now)]),
    ),
    'draft ticks': ticks('draft-colour', draft, 'colour'),
    thumbs: thumbs('price', now),
    'draft thumbs': thumbs('draft-price', draft),
  };
}

/** Even while stale, the figures must all be those of one state, and never of an older one than before. */
function together(model) {
  const shown = [
    total(),
    bars('price'),
    counts('weight').map(numberIn),
    numberIn(counts('sale')[0]),
  ];
  const figuresOf = (state) =>
    [reference.totalOf, reference.barsOf, reference.bucketsOf, saleOf].map((read) => read(state));
  // A bundle answers for the newest choices until the next one has loaded.
  const fits = (state) =>
    [state, { ...state, edition: 1 - state.edition }].some((s) => isEqual(figuresOf(s), shown));
  const index = model.history.findIndex(fits);
  if (index < 0) return [shown, figuresOf(model.now)];
  model.history.splice(0, index);
  return [shown, shown];
}

function uncoveredPixels() {
  const list = one('#rows [data-lyra=result-list]');
  const { top } = list.getBoundingClientRect();
  const boxes = all('#rows [data-index]').map((row) => row.getBoundingClientRect());
  const height = Math.min(list.clientHeight, one('#rows [data-lyra$=items]').offsetHeight);
  const isCovered = (y) => boxes.some((box) => box.top <= y && y <= box.bottom);
  return Array.from({ length: height }, (_, y) => top + y).filter((y) => !isCovered(y)).length;
}

/** Where the screen is wrong. A control that does not say that it is stale must be right. */
export function findFaults(model, { atRest = false } = {}) {
  const current = Object.entries(answers(model)).filter(([id]) => atRest || isCurrent(id));
  const pairs = {
    ...choices(model),
    ...Object.fromEntries(current.map(([id, read]) => [id, read()])),
    together: together(model),
    ...(atRest && { settled: [isSettled(), true], 'blank pixels': [uncoveredPixels(), 0] }),
  };
  const faults = Object.entries(pairs)
    .filter(([, [shown, expected]]) => !isEqual(shown, expected))
    .map(([name, [shown, expected]]) => ({ name, shown, expected }));
  return { faults, judged: current.length };
}
