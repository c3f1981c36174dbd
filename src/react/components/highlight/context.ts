import { createContext, type Context } from 'react';

/** What `<Highlight>` gives to its functions. */
export interface HighlightState {
  /** The text, or its snippet, in order. */
  pieces: readonly {
    /** A stretch of the text. */
    text: string;
    /** It is a matched word. */
    match: boolean;
  }[];
}

/** What `<Highlight.Mark>` gives to its functions. */
export interface HighlightMarkState {
  /** The matched text. */
  text: string;
}

export const MarkContext: Context<HighlightMarkState | null> =
  /* @__PURE__ */ createContext<HighlightMarkState | null>(null);
