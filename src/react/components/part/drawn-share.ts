/** A share for `--lyra-share`. A change that nobody could see is not worth restyling an element. */
export function drawnShare(share: number): number {
  // Up, so that only a count of 0 is drawn as nothing.
  return Math.ceil(share * 1000) / 1000;
}
