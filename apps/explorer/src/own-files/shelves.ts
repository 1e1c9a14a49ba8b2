import type { Motif, Outline } from '@hatfield/draw';
import type { Field } from '../shell/fields.js';
import { quote } from '../shell/link.js';

/** A photograph's file, which is decoded where it is used, and its upright size in pixels. */
export interface Photograph {
  file: Blob;
  width: number;
  height: number;
}

/** The user's files of one sort, kept while the page is open. A state or a link holds only their names. */
class Shelf<Content> {
  readonly #contents = new Map<string, Content>();

  readonly field: Field<string> = {
    initial: '',
    namesFile: true,
    read: (name) => {
      if (name === '' || this.#contents.has(name)) return name;
      throw new RangeError(`is the file ${quote(name)}, which a link cannot hold, so open it here`);
    },
    write: String,
  };

  /** Returns the name to find it by. An earlier file of the same name stays, for Back. */
  keep(fileName: string, content: Content): string {
    let name = fileName;
    for (let copy = 2; this.#contents.has(name); copy++) name = `${fileName} (${copy})`;
    this.#contents.set(name, content);
    return name;
  }

  get(name: string): Content | undefined {
    return this.#contents.get(name);
  }
}

export const MOTIFS = new Shelf<Motif>();
export const OUTLINES = new Shelf<Outline>();
export const PHOTOGRAPHS = new Shelf<Photograph>();
