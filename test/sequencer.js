const { default: Sequencer } = require("@jest/test-sequencer");

/** The projects whose files take longest come first, so that no core idles while a last long file runs. */
const ORDER = ["package", "sweeps", "e2e", "office", "unit"];

const rank = (test) => ORDER.indexOf(test.context.config.displayName.name);

module.exports = class LongestFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => rank(a) - rank(b));
  }
};
