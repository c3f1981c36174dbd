import { parseArgs } from 'node:util';
import type { Command as Syntax } from 'cac';
import { didYouMean, quote } from '../contract/nearest-name.ts';
import { UsageError } from './errors.ts';

/** The arguments and flags of one call, exactly as they were typed. Flags go by their long name. */
export class Call {
  readonly args: readonly string[];
  private readonly flags: ReadonlyMap<string, readonly string[]>;

  constructor(args: readonly string[], flags: ReadonlyMap<string, readonly string[]>) {
    this.args = args;
    this.flags = flags;
  }

  has(flag: string): boolean {
    return this.flags.has(flag);
  }

  /** Every value of a flag that may be repeated. */
  all(flag: string): readonly string[] | undefined {
    return this.flags.get(flag);
  }

  text(flag: string): string | undefined {
    const [value, other] = this.all(flag) ?? [];
    if (other !== undefined) throw new UsageError(`--${flag} takes one value. Give it once.`);
    return value;
  }

  /** Names between commas, from every use of the flag. `\,` is a comma within a name. */
  list(flag: string): string[] | undefined {
    return this.all(flag)
      ?.flatMap((value) => value.split(/(?<!\\),/))
      .map((name) => name.replaceAll('\\,', ',').trim())
      .filter((name) => name !== '');
  }

  choice<Choice extends string>(flag: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.text(flag);
    return value === undefined ? undefined : choose(flag, value, choices);
  }

  integer(flag: string, least: number, most = Infinity): number | undefined {
    const value = this.text(flag);
    if (value === undefined) return undefined;
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most)
      return Number(value);
    const range = most === Infinity ? `from ${least}` : `from ${least} to ${most}`;
    throw new UsageError(`--${flag} takes a whole number ${range}, not ${quote(value)}.`);
  }
}

export function choose<Choice extends string>(
  flag: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((each) => each === value);
  if (choice !== undefined) return choice;
  throw new UsageError(`--${flag} does not take ${quote(value)}.${didYouMean(value, choices)}`);
}

/** Holds words against a command's syntax. cac's own parser would read `007` as 7, and `''` as 0. */
export function parseCall(syntax: Syntax, words: string[]): Call | 'help' | 'version' {
  const options = optionsOf(syntax);
  const { tokens, positionals } = parseArgs({ args: words, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  if (given.some(({ name }) => name === 'help')) return 'help';
  if (given.some(({ name }) => name === 'version')) return 'version';

  const wrong = (problem: string): UsageError =>
    new UsageError(`${problem}\nSee "lyra ${syntax.name} --help".`);
  const flags = new Map<string, string[]>();
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(options, name)) {
      const known = Object.keys(options).map((each) => `--${each}`);
      throw wrong(`There is no flag ${quote(rawName)}.${didYouMean(rawName, known)}`);
    }
    if (options[name]!.type === 'boolean') {
      if (value !== undefined) throw wrong(`${rawName} takes no value.`);
    } else if (value === undefined) {
      throw wrong(`${rawName} needs a value.`);
    } else if (!inlineValue && /^--?[a-z]/i.test(value)) {
      throw wrong(`${rawName} needs a value. Write one that starts with a dash as --${name}=-a.`);
    }
    flags.set(name, [...(flags.get(name) ?? []), value ?? '']);
  }

  const missing = syntax.args.find(({ required }, index) => required && !positionals[index]);
  if (missing) throw wrong(`<${missing.value}> is missing: lyra ${syntax.rawName}`);
  const extra = positionals[syntax.args.length];
  if (extra !== undefined) {
    throw wrong(
      `${quote(extra)} is one argument too many. Put commas between fields, and quotes around spaces.`,
    );
  }
  return new Call(positionals, flags);
}

function optionsOf(syntax: Syntax): Record<string, { type: 'string' | 'boolean'; short?: string }> {
  return Object.fromEntries(
    [...syntax.options, ...syntax.cli.globalCommand.options].map(({ rawName, isBoolean }) => {
      const [, short, long] = /^(?:-(\w), )?--([\w-]+)/.exec(rawName)!;
      return [long!, { type: isBoolean ? 'boolean' : 'string', ...(short && { short }) }];
    }),
  );
}
