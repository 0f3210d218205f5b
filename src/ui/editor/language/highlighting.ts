import type { monaco } from '../monaco';

const words = (text: string): string[] => text.trim().split(/\s+/);

// Not all of Spark's keywords: most are also everyday column names (name, day, value, data), which should stay plain.
const KEYWORDS = words(`
  add all alter analyze and anti any as asc atomic begin between by cache cascade case cast choices cluster codegen
  column columns comment compute condition continue create cross cube current database databases declare default delete
  desc describe distinct distribute do drop else elseif end escape except execute exists exit explain extend extended
  following for formatted found from full function functions global group grouping handler having if ilike immediate in
  inner insert intersect interval into is iterate join lateral leave left like limit loop matched merge minus natural not
  nulls of offset on options or order outer over overwrite partition partitioned partitions pivot preceding recursive
  regexp repeat replace reset return returns right rlike rollup row rows select semi set sets show sort sqlexception sqlstate
  statistics table tables tablesample tblproperties temp temporary then to truncate try_cast unbounded uncache union
  unpivot until update use using vacuum values var variable view views when where while widget window with within`);

const TYPES = words(`
  array bigint binary boolean byte char date dec decimal double float int integer long map numeric real short smallint
  string struct timestamp timestamp_ltz timestamp_ntz tinyint varchar variant void`);

export const SQL_TOKENS: monaco.languages.IMonarchLanguage = {
  ignoreCase: true,
  keywords: KEYWORDS,
  types: TYPES,
  constants: ['null', 'true', 'false'],
  tokenizer: {
    root: [
      [/--.*/, 'comment'],
      [/\/\*/, 'comment', '@comment'],
      [/r'[^']*'|r"[^"]*"/, 'string'],
      [/'/, 'string', '@singleQuoted'],
      [/"/, 'string', '@doubleQuoted'],
      [/`[^`]*`/, 'identifier'],
      [/\$\{[^}]*\}|\?/, 'variable'],
      [/::/, 'operator'],
      [/(\d+\.?\d*|\.\d+)(e[+-]?\d+)?(bd|[lsydf])?\b/, 'number'],
      [/[a-z_]\w*:(?=[a-z_])/, 'identifier'],
      [/:[a-z_]\w*/, 'variable'],
      [/\.[a-z_]\w*/, 'identifier'],
      [/[a-z_]\w*(?=\()/, { cases: { '@keywords': 'keyword', '@types': 'type', '@default': 'predefined' } }],
      [
        /[a-z_]\w*/,
        { cases: { '@keywords': 'keyword', '@types': 'type', '@constants': 'number', '@default': 'identifier' } },
      ],
      [/[-+*/%<>=!|&^~]/, 'operator'],
      [/[;,.()[\]]/, 'delimiter'],
    ],
    comment: [
      [/\/\*/, 'comment', '@push'],
      [/\*\//, 'comment', '@pop'],
      [/[^/*]+|./, 'comment'],
    ],
    singleQuoted: [
      [/[^'\\]+|\\.?/, 'string'],
      [/'/, 'string', '@pop'],
    ],
    doubleQuoted: [
      [/[^"\\]+|\\.?/, 'string'],
      [/"/, 'string', '@pop'],
    ],
  },
};
