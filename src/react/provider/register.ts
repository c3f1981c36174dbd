import type { FieldPath } from '../../contract/field-path.ts';

/**
 * Names the app's record type once, which types every row and checks every `field`.
 *
 * @example
 * declare module 'lyra-react' {
 *   interface Register {
 *     item: City;
 *   }
 * }
 */
export interface Register {}

/** The record type that `Register` names, or else any record. */
export type RegisteredItem = Register extends { item: infer Item } ? Item : Record<string, unknown>;

/** A field of the registered record type, or else any string. */
export type FieldName<Item = RegisteredItem> = FieldPath<Item> & string;
