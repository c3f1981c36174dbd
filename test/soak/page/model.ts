// What the user has chosen, worked out from the page's input events alone, with none of the
// product's code. A field's choice is `{ ticked, excluded }` or `{ min, max }`, and never changes.

const NOTHING = { ticked: [], excluded: [] };
export const choiceOn = (choices, field) => ({ ...NOTHING, min: 0, max: 100, ...choices[field] });

const flip = (list, value) =>
  list.includes(value) ? list.filter((other) => other !== value) : [...list, value];
const without = (list, value) => list.filter((other) => other !== value);
const clamp = (value, min, max) => Math.min(Math.max(value, min), max);

function isSame(a, b, field) {
  const key = ({ ticked, excluded, min, max }) =>
    JSON.stringify([ticked.toSorted(), excluded.toSorted(), min, max]);
  return key(choiceOn(a, field)) === key(choiceOn(b, field));
}

export class Model {
  now = { edition: 0, scope: 0, choices: {}, search: '', sort: '', page: 1 };
  /** The draft's choices on the fields where they differ from the applied ones. */
  staged = {};
  /** The states that the screen may still show, oldest first. */
  history = [this.now];

  get draft() {
    return { ...this.now, choices: { ...this.now.choices, ...this.staged } };
  }

  set(change) {
    this.now = { ...this.now, ...change };
    this.history.push(this.now);
    this.stage({});
  }

  /** A real change of a choice, the search or the sort goes back to the first page. */
  choose(change) {
    const { choices, search, sort } = { ...this.now, ...change };
    const fields = Object.keys({ ...choices, ...this.now.choices });
    const isNew = fields.some((field) => !isSame(choices, this.now.choices, field));
    if (isNew || search !== this.now.search || sort !== this.now.sort) {
      this.set({ ...change, page: 1 });
    }
  }

  stage(change) {
    const staged = { ...this.staged, ...change };
    this.staged = Object.fromEntries(
      Object.entries(staged).filter(([field]) => !isSame(staged, this.now.choices, field)),
    );
  }

  read({ field, isDraft }) {
    return choiceOn((isDraft ? this.draft : this.now).choices, field);
  }

  edit(control, change) {
    const edited = { [control.field]: { ...this.read(control), ...change } };
    if (control.isDraft) this.stage(edited);
    else this.choose({ choices: { ...this.now.choices, ...edited } });
  }

  tick(control, value) {
    const { ticked, excluded } = this.read(control);
    const next = control.field === 'size' ? [value] : flip(ticked, value);
    this.edit(control, { ticked: next, excluded: without(excluded, value) });
  }

  exclude(control, value) {
    const { ticked, excluded } = this.read(control);
    this.edit(control, { ticked: without(ticked, value), excluded: flip(excluded, value) });
  }

  openBranch([country, city]) {
    const level = (value) => ({ ticked: value ? [value] : [] });
    this.choose({ choices: { ...this.now.choices, country: level(country), city: level(city) } });
  }

  moveThumb(control, side, value) {
    const { min, max } = this.read(control);
    this.edit(control, { [side]: side === 'min' ? clamp(value, 0, max) : clamp(value, min, 100) });
  }
}
