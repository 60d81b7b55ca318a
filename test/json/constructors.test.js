import { describe } from 'vitest';
import { expressionCases, raises, rejected } from '../support/program.js';

const NONE = 'cast(null as int)';
const PEOPLE = "(values (2, 'Bo'), (1, 'Al'), (3, null)) as t(id, name)";

describe('JSON_OBJECT', () =>
  expressionCases({}, [
    ['json_object()', '{}'],
    [`json_object('b' value 1, key '1' value 'x"y', 'c': true)`, '{"b":1,"1":"x\\"y","c":true}'],
    [`json_object('a': ${NONE})`, '{"a":null}'],
    [`json_object('a': ${NONE}, 'b': 2 absent on null)`, '{"b":2}'],
    ["json_object('a': json_array(1, json_object('b': 2)))", '{"a":[1,{"b":2}]}'],
    ["json_object('a': '[1, 2]', 'b': '[1, 2]' format json)", '{"a":"[1, 2]","b":[1, 2]}'],
    ["json_object('a': '[1,' format json)", '{"a":[1,}'],
    ["json_object('at': time('08:15:00'))", '{"at":"08.15.00"}'],
    ["json_object('a': 1, 'a': 2)", '{"a":1,"a":2}'],
    ["json_object('a': 1, 'a': 2 with unique keys)", raises('22030', -16400)],
    ['json_object(cast(null as char(1)) value 1)', raises('22004')],
    ["json_object('a': 1 returning char(9))", '{"a":1}  '],
    ["json_object('a': 1 returning varchar(3))", raises('22001', -802)],
    ["json_object('a': 1 returning integer)", rejected('42815')],
  ]));

describe('JSON_OBJECT on luw', () =>
  expressionCases({ dialect: 'luw' }, [
    ["json_object('a': '[1, 2]' format json, 'at': time('08:15:00'))", '{"a":[1,2],"at":"08:15:00"}'],
    ["json_object('a': '[1,' format json)", raises('22032')],
  ]));

describe('JSON_ARRAY', () =>
  expressionCases({}, [
    ['json_array()', '[]'],
    [`json_array(1, ${NONE}, 'a')`, '[1,"a"]'],
    ['json_array(1, null null on null)', '[1,null]'],
    ['json_array(0.50, -0.5, 12345678901234567890.123456789)', '[0.50,-0.5,12345678901234567890.123456789]'],
    ["json_array(date('3/5/2024'), timestamp('2024-03-05 14:07:09'))", '["2024-03-05","2024-03-05-14.07.09.000000"]'],
    ['json_array(1.5e0) is json', true],
    [`json_array((select name from ${PEOPLE} order by id))`, '["Al","Bo"]'],
    [`json_array(select id from ${PEOPLE} where id > 3)`, '[]'],
    [`json_array(select id, name from ${PEOPLE})`, rejected('42823')],
  ]));

describe('aggregates', () =>
  expressionCases({}, [
    [`(select json_arrayagg(name order by id) from ${PEOPLE})`, '["Al","Bo"]'],
    [`(select json_arrayagg(json_object('id': id) order by id desc) from ${PEOPLE})`, '[{"id":3},{"id":2},{"id":1}]'],
    [`(select json_object('all': json_arrayagg(id)) from ${PEOPLE})`, '{"all":[2,1,3]}'],
    [`(select json_objectagg(name value id) from ${PEOPLE} where id < 3)`, '{"Bo":2,"Al":1}'],
    [`(select json_arrayagg(id) from ${PEOPLE} where id > 3)`, null],
  ]));
