// What only Coexist's own apps share. It is outside the promise on names: any release may change it.
export { forceLayout } from "./vega-lite/network-layout.js";
