import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { comparableLines, parseAnswerFile } from './answer-file';
import { ANSWER_FOLDER, answerFilePaths } from './answer-file-paths';
import { askKindling } from './ask-kindling';

for (const path of answerFilePaths()) {
  test(`answers as Spark did in ${relative(ANSWER_FOLDER, path)}`, async () => {
    const blocks = parseAnswerFile(readFileSync(path, 'utf8')).filter(({ sql }) => sql);
    const answers = await askKindling(blocks.map(({ sql }) => sql));
    for (const [at, { sql, answer }] of blocks.entries()) {
      expect.soft(comparableLines(sql, answers[at], answer), sql).toEqual(answer);
    }
  });
}
