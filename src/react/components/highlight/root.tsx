import { forwardRef, useContext, useEffect, useMemo, type ReactNode } from 'react';
import { LyraError } from '../../../contract/error.ts';
import { highlight, type HighlightOptions } from '../../../text/highlight.ts';
import { checkFields } from '../../provider/check-fields.ts';
import { StoreContext } from '../../provider/context.ts';
import type { FieldName } from '../../provider/register.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { RowContext } from '../result-list/context.ts';
import { MarkContext, type HighlightState } from './context.ts';
import { fieldText } from './field-text.ts';
import { HighlightMark } from './mark.tsx';

export interface OwnProps {
  /** The text to show. */
  text?: string | number | null;
  /** In a `<ResultList>` row: the field of its record to show, in place of `text`. */
  field?: FieldName;
  /** The words to mark, such as a match's `words`. @default those of the `<ResultList>` row */
  words?: readonly string[];
  /** Shows only about this many characters, round the matches. @default the whole text */
  snippet?: HighlightOptions['snippet'];
  /** What to render for each match, or a function that renders all the pieces. @default a `Mark` */
  children?: ReactNode | ((state: HighlightState) => ReactNode);
}

/** Props of `<Highlight>`. */
export type HighlightProps = PartProps<'span', HighlightState, OwnProps>;

export const HighlightRoot = /* @__PURE__ */ forwardRef<HTMLSpanElement, HighlightProps>(
  function Highlight({ text, field, words, snippet, children, ...props }, ref) {
    const row = useContext(RowContext);
    if (field !== undefined && !row) {
      throw new LyraError(
        'MISSING_PROVIDER',
        `<Highlight field="${field}"> is outside a row of <ResultList>. Move it into one, or pass text and words.`,
      );
    }
    const whole = field === undefined ? String(text ?? '') : fieldText(row?.item, field);
    const store = useContext(StoreContext);
    // A manifest does not list nested properties, so an empty one tells nothing.
    const suspect = whole === '' && !field?.includes('.') ? field : undefined;
    useEffect(
      () => (store && suspect ? checkFields(store, '<Highlight>', [suspect]) : undefined),
      [store, suspect],
    );
    const marked = words ?? row?.match?.words;
    const state = useMemo(
      () => ({ pieces: highlight(whole, marked ?? [], { snippet }) }),
      [whole, marked, snippet],
    );
    const content =
      typeof children === 'function'
        ? children(state)
        : state.pieces.map((piece, index) =>
            piece.match ? (
              <MarkContext.Provider key={index} value={piece}>
                {children ?? <HighlightMark />}
              </MarkContext.Provider>
            ) : (
              piece.text
            ),
          );
    return usePart('highlight', 'span', props, ref, {
      state,
      data: { matched: state.pieces.some(({ match }) => match) },
      props: { children: content },
    });
  },
);
