import { useCallback, useState } from 'react';
import type { LyraManifest } from '../../../contract/manifest.ts';
import type { FacetSummary, RangeSummary } from '../../../contract/summary.ts';
import {
  chooseControls,
  filterableFields,
  profileRequests,
  type ChosenControl,
} from '../../../state/requests/auto-facets.ts';
import { derived } from '../../../state/by-value.ts';
import type { RequestContext } from '../../../state/requests/context.ts';
import type { FieldName } from '../../provider/register.ts';
import { useByValue } from '../../provider/use-by-value.ts';
import { NONE, useAnswers, type Answered, type AnswerStatus } from '../../answers/use-answers.ts';

/** The control that `<AutoFacets>` has chosen for a field, with the props that it gives it. */
export type AutoFacet = ChosenControl & {
  /** The field that it filters. */
  field: FieldName;
};

export interface AutoFacetsOptions {
  /** The fields to show, in order. @default every facet and range, in the manifest's order */
  fields?: readonly FieldName[];
  /** Fields to leave out. */
  omit?: readonly FieldName[];
}

/** What `<AutoFacets>` gives to its functions. */
export interface AutoFacetsState extends AnswerStatus {
  /** The control chosen for each field that has a value. Empty before the first answer. */
  controls: AutoFacet[];
}

function fieldsOf(manifest: LyraManifest, { fields, omit }: AutoFacetsOptions): string[] {
  return [...new Set(fields ?? filterableFields(manifest))].filter(
    (field) => !omit?.includes(field as FieldName),
  );
}

function toControls(
  manifest: LyraManifest,
  options: AutoFacetsOptions,
  answers: readonly (FacetSummary | RangeSummary)[],
) {
  return chooseControls(manifest, fieldsOf(manifest, options), answers) as AutoFacet[];
}

/** The control that suits each field, judged by its values within the scope. */
export function useAutoFacets(options: AutoFacetsOptions): Answered<AutoFacetsState> {
  const own = useByValue(options);
  const plan = useCallback(
    (context: RequestContext) => profileRequests(context, fieldsOf(context.manifest, own)),
    [own],
  );
  const [deriveControls] = useState(() => derived(toControls));
  return useAnswers(plan, ({ answers, context }) => ({
    controls: context ? deriveControls(context.manifest, own, answers) : NONE,
  }));
}
