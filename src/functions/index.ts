// One entry for all the files lets the bundler hoist what they share. The build adds their `associate` calls.
// This order compresses best.
import "./dated";
import "./functions";
import "./analyses";
import "./joint";
