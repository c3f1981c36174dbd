/** A JSON Schema. Those built here use only what draft 7 and draft 2020-12 validators share. */
export interface JsonSchema {
  /** The JSON type, or several. */
  type?: string | string[];
  /** What the model is told of the value. */
  description?: string;
  /** An object's properties. */
  properties?: Record<string, JsonSchema>;
  /** Whether an object may have others, or their schema. */
  additionalProperties?: boolean | JsonSchema;
  /** The properties that must be there. */
  required?: string[];
  /** An array's elements. */
  items?: JsonSchema;
  /** Schemas of which one must hold. */
  anyOf?: JsonSchema[];
  /** The values that are allowed. */
  enum?: unknown[];
  [keyword: string]: unknown;
}

/** The schema of an object. Model APIs take no other as a tool's arguments. */
export interface ObjectSchema extends JsonSchema {
  /** Always an object. */
  type: 'object';
  /** One for each part of a query. */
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
