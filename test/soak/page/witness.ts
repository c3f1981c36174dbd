// Tells the model what each input event means. The page moves as answers arrive, so only the event
// knows which control a press has hit.
import { chipsOf } from './reference.ts';

export const partOf = (element) => element.closest('[data-lyra]')?.dataset.lyra ?? '';

export function valueOf(option) {
  const { value } = option.closest('li, label').querySelector('input');
  return value === 'null' ? null : value;
}

function controlOf(element) {
  const id = element.closest('section')?.id ?? '';
  return { field: id.replace('draft-', ''), isDraft: id.startsWith('draft-') };
}

function onTick(model, input) {
  const control = controlOf(input);
  if (control.field === 'sale') return model.tick(control, true);
  if (control.field === 'weight') {
    return model.tick(control, [...input.closest('ul').querySelectorAll('input')].indexOf(input));
  }
  if (control.field !== 'place') return model.tick(control, valueOf(input));
  const path = [...new Set([input.value.slice(0, 2), input.value])];
  const isTicked = path.every((value, depth) =>
    model.read({ field: ['country', 'city'][depth] }).ticked.includes(value),
  );
  model.openBranch(isTicked ? path.slice(0, -1) : path);
}

function onButton(model, button) {
  const control = controlOf(button);
  const part = partOf(button);
  if (button.ariaDisabled === 'true') return;
  if (part === 'facet-list-exclude') model.exclude(control, valueOf(button));
  else if (part === 'clear-filters') model.choose({ choices: {}, search: '' });
  else if (part === 'search-box-clear') model.choose({ search: '' });
  else if (part === 'facet-tree-clear') model.openBranch([]);
  else if (part.endsWith('-clear')) model.edit(control, { ticked: [], excluded: [] });
  else if (part === 'filter-draft-reset') model.staged = {};
  else if (part === 'filter-draft-apply') model.choose({ choices: model.draft.choices });
  else if (part === 'facet-tree-crumb') {
    const crumbs = [...button.closest('section').querySelectorAll(`[data-lyra=${part}]`)];
    const path = ['country', 'city'].flatMap((field) => model.read({ field }).ticked);
    model.openBranch(path.slice(0, crumbs.indexOf(button)));
  } else if (part === 'active-filters-remove') {
    const { field, rest } = chipsOf(model.now).get(button.ariaLabel.replace('Remove ', ''));
    if (field) model.edit({ field }, rest);
    else model.choose({ search: '' });
  } else if (control.field === 'pages') {
    // While the total is stale, the page on screen is the one that Next and Previous start from.
    const shown = Number(document.querySelector('#pages [aria-current]').textContent);
    const step = { 'pagination-previous': -1, 'pagination-next': 1 }[part];
    model.set({ page: step ? shown + step : Number(button.textContent) });
  }
}

const KEY_STEPS = { ArrowLeft: -5, ArrowRight: 5, PageDown: -10, PageUp: 10, Home: -100, End: 100 };

function onKey(model, { target, key }) {
  if (partOf(target) === 'search-box-input' && key === 'Escape') model.choose({ search: '' });
  if (target.type !== 'range' || !KEY_STEPS[key]) return;
  const control = controlOf(target);
  const side = target.closest('[data-bound]').dataset.bound;
  model.moveThumb(control, side, model.read(control)[side] + KEY_STEPS[key]);
}

function witnessDrags(model, listen) {
  let drag;
  const valueAt = ({ clientX }) => (clientX - drag.left) / 2;
  function follow(event) {
    drag.value = Math.round((valueAt(event) - drag.grip) / 5) * 5;
    if (!drag.control.isDraft) model.moveThumb(drag.control, drag.side, drag.value);
  }
  listen('pointerdown', (event) => {
    const track = event.target.closest('[data-lyra=range-slider-track]');
    // A draft that has just mounted knows no domain yet.
    if (!track || track.hasAttribute('data-disabled')) return;
    drag = { track, control: controlOf(track), left: track.getBoundingClientRect().left, grip: 0 };
    const { min, max } = model.read(drag.control);
    drag.origin = valueAt(event);
    drag.side = drag.origin < (min + max) / 2 ? 'min' : 'max';
    if (!event.target.closest('[data-bound]')) return follow(event);
    drag.grip = drag.origin - (drag.side === 'min' ? min : max);
    if (min === max) drag.side = undefined;
  });
  listen('pointermove', (event) => {
    if (!drag || (valueAt(event) === drag.origin && drag.value === undefined)) return;
    drag.side ??= valueAt(event) < drag.origin ? 'min' : 'max';
    follow(event);
  });
  listen('pointerup', () => {
    if (drag?.control.isDraft && drag.value !== undefined && drag.track.isConnected) {
      model.moveThumb(drag.control, drag.side, drag.value);
    }
    drag = undefined;
  });
}

/** Keeps the model in step with the user. Gives the names of the parts that were really used. */
export function witness(model) {
  const used = new Set();
  const listen = (type, listener) =>
    addEventListener(
      type,
      (event) => {
        if (event.target.closest?.('main')) used.add(`${type} ${partOf(event.target)}`);
        listener(event);
      },
      true,
    );
  listen('click', ({ target }) => {
    if (target.matches('[type=checkbox], [type=radio]')) onTick(model, target);
    else if (target.closest('button')) onButton(model, target.closest('button'));
  });
  listen('input', ({ target }) => {
    if (partOf(target) === 'search-box-input') model.choose({ search: target.value });
    if (target.matches('select')) model.choose({ sort: target.value });
  });
  listen('keydown', (event) => onKey(model, event));
  listen('wheel', () => {});
  witnessDrags(model, listen);
  return used;
}
