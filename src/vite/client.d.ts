declare module '*?lyra' {
  /** The URL of the bundle built from this data file, for the `src` of `LyraProvider`. */
  const url: string;
  export default url;
}
