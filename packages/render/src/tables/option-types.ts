// The types of options, read off the tables, so that a new row needs no type of its own.
import type { OptionSpecs } from './option-spec.js';

type Table = Record<string, { options: OptionSpecs }>;

interface ValueTypes {
  number: number;
  numbers: readonly number[];
  seed: number | string;
  layer: string;
}

/** A choice may be any text, since it may come in any case. An editor still offers the names. */
type ValueOf<Spec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice | (string & {})
  : Spec extends { type: keyof ValueTypes }
    ? ValueTypes[Spec['type']]
    : never;

type SpecsIn<Rows extends Table> = Rows[keyof Rows]['options'];
type KeysOf<Specs> = Specs extends unknown ? keyof Specs : never;
type SpecNamed<Specs, Key> = Specs extends unknown ? Specs[Key & keyof Specs] : never;

/** The options of all rows of a table together. */
export type AnyOptions<Rows extends Table> = {
  [Key in KeysOf<SpecsIn<Rows>>]?: ValueOf<SpecNamed<SpecsIn<Rows>, Key>>;
};

type Named<Name> = {
  /** The kind of noise or transform. A recipe's noise defaults to `hat`, and a transform must give one. */
  type: Name;
};

/** A row's name with only that row's options, or a name that is not known until the program runs. */
export type TypedStep<Rows extends Table> =
  | { [Name in keyof Rows]: Named<Name> & AnyOptions<Pick<Rows, Name>> }[keyof Rows]
  | Named<keyof Rows>;
