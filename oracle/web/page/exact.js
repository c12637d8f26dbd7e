// Exact rational numbers. Floats are for drawing only.

export class Ratio {
  /**
   * @param {bigint | number} top
   * @param {bigint | number} bottom It is not 0.
   */
  constructor(top, bottom = 1n) {
    const sign = bottom < 0 ? -1n : 1n;
    const common = sign * gcd(BigInt(top), BigInt(bottom));
    this.top = BigInt(top) / common;
    this.bottom = BigInt(bottom) / common;
  }

  /**
   * Read an integer or a fraction, or return null.
   * @param {string} text
   */
  static read(text) {
    const match = /^([+-]?\d+)(?:\s*\/\s*([+-]?\d+))?$/.exec(text.replaceAll("−", "-").trim());
    if (!match) return null;
    const bottom = BigInt(match[2] ?? 1);
    return bottom === 0n ? null : new Ratio(BigInt(match[1]), bottom);
  }

  /** @param {Ratio | number} other */
  plus(other) {
    const { top, bottom } = asRatio(other);
    return new Ratio(this.top * bottom + top * this.bottom, this.bottom * bottom);
  }

  /** @param {Ratio | number} other */
  times(other) {
    const { top, bottom } = asRatio(other);
    return new Ratio(this.top * top, this.bottom * bottom);
  }

  /** @param {Ratio | number} other It is not 0. */
  over(other) {
    const { top, bottom } = asRatio(other);
    return new Ratio(this.top * bottom, this.bottom * top);
  }

  /** @param {Ratio | number} other */
  equals(other) {
    const { top, bottom } = asRatio(other);
    return this.top === top && this.bottom === bottom;
  }

  /** @param {Ratio | number} other */
  isBelow(other) {
    const { top, bottom } = asRatio(other);
    return this.top * bottom < top * this.bottom;
  }

  /** Return a float that is near enough to draw, even if both parts are too long for one. */
  toFloat() {
    return Number((this.top * 1_000_000n) / this.bottom) / 1e6;
  }

  toString() {
    return this.bottom === 1n ? `${this.top}` : `${this.top}/${this.bottom}`;
  }
}

/** @param {Ratio | number} number */
function asRatio(number) {
  return number instanceof Ratio ? number : new Ratio(number);
}

/** @param {bigint} n */
export function abs(n) {
  return n < 0n ? -n : n;
}

/**
 * @param {bigint} a
 * @param {bigint} b
 */
export function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}
