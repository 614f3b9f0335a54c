import { expectToPass, scenariosUnder } from './run-rehearsal';

// One command for them all, since each start takes seconds. A failure names its file.
test('every scenario passes', () => expectToPass(scenariosUnder(__dirname)), 1_500_000);
