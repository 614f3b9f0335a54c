// Tests keep every core busy, so a parallel collector only adds work. A large nursery collects less.
const NODE_FLAGS = ['--single-threaded-gc', '--max-semi-space-size=64'];

module.exports = { NODE_FLAGS };
