export { meadowTables } from "./example/meadow.js";
