// One entry for all the files lets the bundler hoist what they share. The build adds their `associate` calls.
// Plans by date come first, next to the reader, whose words they share: that compresses best.
import "./dated";
import "./functions";
import "./analyses";
import "./joint";
