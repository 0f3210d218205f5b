import { sampledBytes } from '../../values/vectors/byte-size';
import { hashText } from '../../values/vectors/hashing';

/** What `find` gives for a string that is not there. */
export const UNKNOWN_TEXT = -2;

/** Numbers distinct strings from 1, in an open-addressed table. */
export class TextTable {
  private readonly texts: string[] = [];
  /** Pairs of a string's number, or 0 for an empty place, and its hash. */
  private places = new Int32Array(16);

  intern(text: string): number {
    const hash = hashText(text, 0, text.length);
    const place = this.placeOf(text, hash);
    if (this.places[place] !== 0) return this.places[place];
    const number = this.texts.push(text);
    this.places[place] = number;
    this.places[place + 1] = hash;
    if (number * 4 > this.places.length) this.grow();
    return number;
  }

  find(text: string): number {
    return this.places[this.placeOf(text, hashText(text, 0, text.length))] || UNKNOWN_TEXT;
  }

  byteSize(): number {
    return this.places.byteLength + sampledBytes(this.texts, this.texts.length);
  }

  private placeOf(text: string, hash: number): number {
    const { places, texts } = this;
    const mask = places.length - 1;
    let place = (hash << 1) & mask;
    while (places[place] !== 0 && (places[place + 1] !== hash || texts[places[place] - 1] !== text)) {
      place = (place + 2) & mask;
    }
    return place;
  }

  private grow(): void {
    const old = this.places;
    const places = (this.places = new Int32Array(2 * old.length));
    const mask = places.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let place = (old[from + 1] << 1) & mask;
      while (places[place] !== 0) place = (place + 2) & mask;
      places[place] = old[from];
      places[place + 1] = old[from + 1];
    }
  }
}
