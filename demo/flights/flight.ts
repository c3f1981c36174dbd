export interface Flight {
  /** Epoch milliseconds. The source's clock time, read as UTC. */
  date: number;
  origin: string;
  destination: string;
  /** 1 is Monday. */
  weekday: number;
  /** Minutes; negative when early. */
  delay: number;
  /** Miles. */
  distance: number;
}
