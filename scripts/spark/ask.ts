// Asks real Spark. Each argument is a statement; with none, standard input holds statements between blank lines.
import { text } from 'node:stream/consumers';
import { answerLines, parseAnswerFile } from './answer-file';
import { askSpark } from './judge-client';

const given = process.argv.slice(2);
const statements = given.length ? given : parseAnswerFile(await text(process.stdin)).flatMap(({ sql }) => sql || []);
for (const [at, answer] of (await askSpark(statements)).entries()) {
  const message = 'error' in answer ? [answer.error.message] : [];
  console.log([statements[at], ...answerLines(statements[at], answer), ...message, ''].join('\n'));
}
