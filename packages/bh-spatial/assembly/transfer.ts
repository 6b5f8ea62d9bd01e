import { multiplyAdd } from "./lanes";

@unmanaged
class Transfer {
  seeds: usize;
  arrivals: usize;
  patches: usize;
  /** Dense: for each block of 16 targets, each source's shares of them. Sparse: link by link. */
  shares: usize;
  /** Dense: room for each thread to list the patches that have seeds. */
  lists: usize;
  /** Sparse only: where each source's links start, and each link's target. */
  starts: usize;
  targets: usize;
}

/** What arrives in a range of blocks of 16 patches, from every patch that has seeds. */
export function transferDense(first: usize, end: usize, transfer: Transfer, thread: usize): f64 {
  const layer = transfer.seeds;
  const list = transfer.lists + thread * transfer.patches * 8;
  let listEnd = list;
  for (let at: usize = 0; at < transfer.patches * 8; at += 8) {
    store<usize>(listEnd, at);
    listEnd += <usize>(load<u64>(layer + at) !== 0) * 4;
  }
  for (let block = first; block < end; block++) {
    const ofBlock = transfer.shares + block * transfer.patches * 128;
    let a0 = f64x2.splat(0),
      a1 = a0,
      a2 = a0,
      a3 = a0,
      a4 = a0,
      a5 = a0,
      a6 = a0,
      a7 = a0;
    for (let source = list; source < listEnd; source += 4) {
      const seeds = v128.load64_splat(layer + load<usize>(source));
      const shares = ofBlock + load<usize>(source) * 16;
      a0 = multiplyAdd(v128.load(shares, 0), seeds, a0);
      a1 = multiplyAdd(v128.load(shares, 16), seeds, a1);
      a2 = multiplyAdd(v128.load(shares, 32), seeds, a2);
      a3 = multiplyAdd(v128.load(shares, 48), seeds, a3);
      a4 = multiplyAdd(v128.load(shares, 64), seeds, a4);
      a5 = multiplyAdd(v128.load(shares, 80), seeds, a5);
      a6 = multiplyAdd(v128.load(shares, 96), seeds, a6);
      a7 = multiplyAdd(v128.load(shares, 112), seeds, a7);
    }
    const into = transfer.arrivals + block * 128;
    v128.store(into, a0, 0);
    v128.store(into, a1, 16);
    v128.store(into, a2, 32);
    v128.store(into, a3, 48);
    v128.store(into, a4, 64);
    v128.store(into, a5, 80);
    v128.store(into, a6, 96);
    v128.store(into, a7, 112);
  }
  return 0;
}

/** What arrives along the links. Any source may write to any patch, so all of it is one item. */
export function transferSparse(first: usize, end: usize, transfer: Transfer): f64 {
  if (first === end) return 0;
  const arrivals = transfer.arrivals;
  const shares = transfer.shares;
  const targets = transfer.targets;
  memory.fill(arrivals, 0, transfer.patches * 8);
  for (let source: usize = 0; source < transfer.patches; source++) {
    const seeds = load<f64>(transfer.seeds + source * 8);
    if (seeds === 0) continue;
    const last = load<usize>(transfer.starts + source * 4, 4);
    for (let link = load<usize>(transfer.starts + source * 4); link < last; link++) {
      const into = arrivals + load<usize>(targets + link * 4) * 8;
      store<f64>(into, load<f64>(into) + seeds * load<f64>(shares + link * 8));
    }
  }
  return 0;
}
