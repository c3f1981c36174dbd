import type { LyraManifest } from './manifest.ts';

/** A bundle in the JSON format: what `toJSON()` gives, and `LyraBundle.load` takes. */
export interface LyraBundleJSON<T = Record<string, unknown>> {
  /** The manifest, with its alias tables. */
  manifest: LyraManifest;
  /** The records. */
  items: T[];
  /** For each facet, the rows of each value. */
  facetIndex: Record<string, Record<string, number[]>>;
  /** For each facet, range and alias, the rows where it is null or absent. */
  nullIndex: Record<string, number[]>;
  /** For each range field, one float64 per row, in base64. */
  rangeColumns?: Record<
    string,
    {
      /** The one encoding that there is. */
      encoding: 'b64f64';
      /** The numbers, with `NaN` for null. */
      data: string;
    }
  >;
  /** `facetIndex` with its lists packed, in base64. */
  facetIndexBin?: Record<string, Record<string, string>>;
  /** `nullIndex` with its lists packed, in base64. */
  nullIndexBin?: Record<string, string>;
  /** The config of the build, for `update`. Other readers ignore it. */
  lyraReact?: {
    /** The config, without its functions. */
    config?: Record<string, unknown>;
  };
}
