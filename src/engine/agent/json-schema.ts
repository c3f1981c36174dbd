/** A JSON Schema. Those built here use only what draft 7 and draft 2020-12 validators share. */
export interface JsonSchema {
  type?: string | string[];
  description?: string;
  properties?: Record<string, JsonSchema>;
  additionalProperties?: boolean | JsonSchema;
  required?: string[];
  items?: JsonSchema;
  anyOf?: JsonSchema[];
  enum?: unknown[];
  [keyword: string]: unknown;
}

/** The schema of an object. Model APIs take no other as a tool's arguments. */
export interface ObjectSchema extends JsonSchema {
  type: 'object';
  properties: Record<string, JsonSchema>;
}

/** An object that has these properties and no others. */
export function closedObject(
  properties: Record<string, JsonSchema>,
  description?: string,
): ObjectSchema {
  return {
    type: 'object',
    ...(description && { description }),
    properties,
    additionalProperties: false,
  };
}

/** An array of some of these names. An empty `enum` is not a valid schema. */
export function arrayOfNames(names: readonly string[]): JsonSchema {
  return names.length > 0
    ? { type: 'array', items: { type: 'string', enum: [...names] } }
    : { type: 'array', items: { type: 'string' }, maxItems: 0 };
}
