import { expect, test } from 'vitest';
import { markerNames, parseWidgetStatement } from './parameters';

test.each([
  ['SELECT :a, (:b)+:a, IDENTIFIER(:c), x=:d', ['a', 'b', 'c', 'd']],
  ["SELECT ':a', 'it\\'s :b', \":c\", `:d`, r'\\', :e -- :f\n/* :g */", ['e']],
  ['SELECT v:path, f(v):path, a[0]:path, `v`:path, 1::int', []],
  ['DECLARE s STRUCT<a:INT, b: INT>; outer:LOOP', []],
])('the markers of %s', (sql, names) => {
  expect(markerNames(sql)).toEqual(names);
});

test('widget statements', () => {
  expect(parseWidgetStatement(`-- why\ncreate widget text who DEFAULT 'it\\'s'`)).toEqual({
    action: 'create',
    kind: 'text',
    name: 'who',
    defaultValue: "it's",
  });
  const dropdown = 'CREATE WIDGET DROPDOWN n DEFAULT "1" CHOICES\nSELECT 1 ';
  expect(parseWidgetStatement(dropdown)).toMatchObject({ choicesStart: dropdown.indexOf('SELECT') });
  expect(parseWidgetStatement('REMOVE WIDGET n')).toEqual({ action: 'remove', name: 'n' });
  expect(parseWidgetStatement('CREATE TABLE widget (a INT)')).toBeUndefined();
});
