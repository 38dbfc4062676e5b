export { unitOf } from "./unitWords";
