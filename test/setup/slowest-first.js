const Sequencer = require('@jest/test-sequencer').default;

// With no earlier run to go by, jest starts with the largest files, and would leave these to the end.
const SLOWEST_FIRST = [
  /test[\\/](real-data[\\/]import|scenarios[\\/]|browser[\\/]every-form)/,
  /test[\\/](browser|cli|real-data)[\\/]/,
  /test[\\/](api|operations|store|worker)[\\/]/,
];

function rankOf({ path }) {
  const rank = SLOWEST_FIRST.findIndex((pattern) => pattern.test(path));
  return rank === -1 ? SLOWEST_FIRST.length : rank;
}

module.exports = class SlowestFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((one, other) => rankOf(one) - rankOf(other));
  }
};
