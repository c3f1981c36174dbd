import { createBundle, LyraBundle } from 'lyra-react/engine';

/** A bundle that has been saved and loaded, as an app meets it. */
export async function savedBundle(items, config) {
  const built = await createBundle(items, { datasetId: 'test', ...config });
  return LyraBundle.load(built.serialize('binary'));
}

export const idsOf = (result) => result.items.map((item) => item.id);
export const withIds = (items) => items.map((item, id) => ({ id, ...item }));
export const valuesIn = (name, values) => withIds(values.map((value) => ({ [name]: value })));
