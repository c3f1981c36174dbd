import { idsOf, savedBundle, valuesIn } from '../support/bundles.ts';

/** A bundle with a record for each text, and the ids that typing and ranking find in it. */
export async function bundleOfTexts(texts, search?) {
  const bundle = await savedBundle(valuesIn('text', texts), {
    search: { fields: ['text'], ...search },
  });
  return {
    bundle,
    typed: (query) => idsOf(bundle.query({ search: query })),
    ranked: (query, options?) => bundle.search(query, options).hits.map((hit) => hit.id),
  };
}
