import type { LyraManifest, ManifestField } from '../contract/manifest.ts';

export function findField(manifest: LyraManifest | null, field: string): ManifestField | undefined {
  return manifest?.fields.find(({ name }) => name === field);
}

/** The aliases that resolve to a field, in the manifest's order. */
export function aliasesOf(manifest: LyraManifest | null, field: string): string[] {
  const aliases = manifest?.fields.filter(({ aliasTarget }) => aliasTarget === field);
  return aliases?.map(({ name }) => name) ?? [];
}

/** The facet that a control lists, and the alias that labels it. An alias stands for its target. */
export function resolveFacet(
  manifest: LyraManifest | null,
  name: string,
  label?: string | false,
): { field: string; info: ManifestField | undefined; alias: string | undefined } {
  const field = findField(manifest, name)?.aliasTarget ?? name;
  const usual = field === name ? aliasesOf(manifest, field)[0] : name;
  return {
    field,
    info: findField(manifest, field),
    alias: label === false ? undefined : (label ?? usual),
  };
}

/** Every name under which a state may hold a field's choices: its own, and those of its aliases. */
export function namesOf(manifest: LyraManifest | null, name: string): string[] {
  const { field } = resolveFacet(manifest, name);
  return [field, ...aliasesOf(manifest, field)];
}
