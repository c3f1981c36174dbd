export const DELAY_LIMITS = { min: -60, max: 180 };

export interface Flight {
  /** Epoch milliseconds. The source's clock time, read as UTC. */
  date: number;
  /** An airport's code. */
  origin: string;
  destination: string;
  /** The airport with its city, as in "Chicago (ORD)". */
  originName: string;
  destinationName: string;
  /** 1 is Monday. */
  weekday: number;
  /** Minutes; negative when early. */
  exactDelay: number;
  /** The same within `DELAY_LIMITS`, so that a few outliers do not flatten the histogram. */
  delay: number;
  /** Miles. */
  distance: number;
}
