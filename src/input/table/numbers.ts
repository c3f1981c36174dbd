import type { Cell } from './column.ts';

export type DecimalMark = '.' | ',';

const numberPattern = (mark: string, group: string): RegExp =>
  new RegExp(
    `^[-+]?(?=[${mark}]?\\d)(\\d*|[1-9]\\d{0,2}([${group}'’ \\u00a0\\u202f\\u2009])(?:\\d{3}\\2)*\\d{3}|[1-9]\\d?(?:,\\d\\d)+,\\d{3})([${mark}]\\d+)?([eE][-+]?\\d+)?$`,
  );
const PATTERNS = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };
// Leading zeros, a phone number, or a part number such as 12E3.
const CODE = /^[-+]?0\d|^\+\d[\d ]{6,}$|^\d+E\d+$/;
const PLAIN_INTEGER = /^-?[1-9]\d{0,14}$/;
const UNIT = /^([-−+(]?)(\p{Sc})\s?|\s?([\p{Sc}%])(?=\)?$)/u;

/** The currency or percent sign beside a number. */
export function unitOf(cell: Cell): string | undefined {
  const match = typeof cell === 'string' ? UNIT.exec(cell) : null;
  return match?.[2] ?? match?.[3];
}

/** The cell's number. Unless `isForced`, a code that only looks like one has none. */
export function parseNumber(cell: Cell, mark: DecimalMark, isForced: boolean): number | undefined {
  if (typeof cell === 'number') return cell;
  if (PLAIN_INTEGER.test(cell)) return Number(cell);
  const text = cell
    .replace(/[\uff0b-\uff19]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(UNIT, '$1')
    .replace(/^−/, '-')
    .replace(/^\((.+)\)$/, '-$1');
  const match = PATTERNS[mark].exec(text);
  if (!match || (!isForced && CODE.test(text))) return undefined;
  const [, whole = '', , fraction = '', exponent = ''] = match;
  const size = Number(`${whole.replace(/\D/g, '')}.${fraction.slice(1)}${exponent}`);
  if (!Number.isFinite(size) || (!isForced && !exponent && size > Number.MAX_SAFE_INTEGER))
    return undefined;
  return text.startsWith('-') && size !== 0 ? -size : size;
}
