import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from 'playwright';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const HOW_TO_FIX =
  'Install Chrome or Chromium (`apt install chromium`, or `npx playwright install chromium`), ' +
  'or set CHROMIUM_PATH to its executable.';

/** A file can exist and still not start: Ubuntu's snap stub, or a missing system library. */
function starts(executable: string): boolean {
  if (!existsSync(executable)) return false;
  // On Windows, --version opens a window.
  if (process.platform === 'win32') return true;
  return spawnSync(executable, ['--version'], { timeout: 30_000 }).status === 0;
}

function installedChromium(): string | undefined {
  const directories = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => directories.map((dir) => join(dir, command)));
  return [...onPath, ...APPLICATIONS, chromium.executablePath()].find(starts);
}

/** Unpacks the Linux browser that ships inside an npm package, which needs no root. */
async function packagedChromium(): Promise<string | undefined> {
  if (process.platform !== 'linux') return undefined;
  const { default: packaged } = await import('@sparticuz/chromium');
  const executable = await packaged.executablePath();
  return starts(executable) ? executable : undefined;
}

async function findChromium(): Promise<string> {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen) {
    if (starts(chosen)) return chosen;
    throw new Error(`CHROMIUM_PATH is "${chosen}", which does not start. ${HOW_TO_FIX}`);
  }
  const found = installedChromium() ?? (await packagedChromium());
  if (found) return found;
  throw new Error(`The browser tests need Chromium, and none starts here. ${HOW_TO_FIX}`);
}

/** Playwright's launch options for a Chromium that works on this machine. */
export async function chromiumLaunchOptions(): Promise<LaunchOptions> {
  return { executablePath: await findChromium(), args: QUIET_FLAGS };
}
