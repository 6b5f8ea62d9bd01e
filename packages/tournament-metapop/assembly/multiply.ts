import { plusProduct } from "./lanes";
import { acting, bytes, matrix, stride } from "./layout";

/** Inlined with a constant `blocks`, so that the sums stay in registers and the tests vanish. */
function multiplyBlocks(out: usize, base: usize, vector: usize, row: usize, blocks: i32): void {
  const from = base + row;
  let s0 = v128.load(from, 0);
  let s1 = v128.load(from, 16);
  let s2 = v128.load(from, 32);
  let s3 = v128.load(from, 48);
  let s4 = v128.load(from, 64);
  let s5 = v128.load(from, 80);
  const gap = stride;
  const end = vector + bytes(acting);
  for (let at = vector, column = matrix + row; at < end; at += 8, column += gap) {
    const factor = v128.load64_splat(at);
    s0 = plusProduct(s0, factor, v128.load(column, 0));
    s1 = plusProduct(s1, factor, v128.load(column, 16));
    if (blocks > 1) s2 = plusProduct(s2, factor, v128.load(column, 32));
    if (blocks > 1) s3 = plusProduct(s3, factor, v128.load(column, 48));
    if (blocks > 2) s4 = plusProduct(s4, factor, v128.load(column, 64));
    if (blocks > 2) s5 = plusProduct(s5, factor, v128.load(column, 80));
  }
  const to = out + row;
  v128.store(to, s0, 0);
  v128.store(to, s1, 16);
  if (blocks > 1) v128.store(to, s2, 32);
  if (blocks > 1) v128.store(to, s3, 48);
  if (blocks > 2) v128.store(to, s4, 64);
  if (blocks > 2) v128.store(to, s5, 80);
}

/** `out = base + matrix·vector` in the slots from `first` up to `last`, over the acting columns. */
export function multiply(out: usize, base: usize, vector: usize, first: i32, last: i32): void {
  let row = bytes(first);
  const end = bytes(last);
  // Three blocks are the most that V8 keeps in registers. One alone waits on its own additions.
  while (row < end) {
    const left = i32(end - row) >> 5;
    const blocks = left === 4 ? 2 : min(left, 3);
    if (blocks === 3) inline.always(multiplyBlocks(out, base, vector, row, 3));
    else if (blocks === 2) inline.always(multiplyBlocks(out, base, vector, row, 2));
    else inline.always(multiplyBlocks(out, base, vector, row, 1));
    row += usize(blocks) << 5;
  }
}
