// What only Coexist's own packages share. It is outside the promise on names: any release may change it.
export { leaveOneOut } from "./model/residents.js";
