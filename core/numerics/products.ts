export function innerProduct(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/**
 * The same over `length` entries from two starts, for hot loops. It sees one type of array, and keeps four sums, as
 * each addition to one sum must wait for the last.
 */
export function runProduct(a: Float64Array, aStart: number, b: Float64Array, bStart: number, length: number): number {
  // prettier-ignore
  let s0 = 0, s1 = 0, s2 = 0, s3 = 0, i = aStart, j = bStart;
  for (const end = aStart + (length & ~3); i < end; i = (i + 4) | 0, j = (j + 4) | 0) {
    s0 += a[i] * b[j];
    s1 += a[(i + 1) | 0] * b[(j + 1) | 0];
    s2 += a[(i + 2) | 0] * b[(j + 2) | 0];
    s3 += a[(i + 3) | 0] * b[(j + 3) | 0];
  }
  for (; i < aStart + length; i++, j++) s0 += a[i] * b[j];
  return s0 + s1 + (s2 + s3);
}

export function typedProduct(a: Float64Array, b: Float64Array): number {
  return runProduct(a, 0, b, 0, a.length);
}
