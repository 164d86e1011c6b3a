import { readFileSync } from 'node:fs';
import peggy from 'peggy';

const GRAMMAR = 'src/filter/grammar.peggy';

/** The source of `generated/filter-parser.ts`. Peggy writes plain JavaScript, which src/filter/syntax.ts gives types. */
export function renderFilterParser(): string {
  const options = { output: 'source', format: 'es', grammarSource: GRAMMAR } as const;
  return `// @ts-nocheck\n${peggy.generate(readFileSync(GRAMMAR, 'utf8'), options)}`;
}
