// OpenAPI documents: records of optional objects, keys from a string enum, and `$ref` unions.

import type { OpenAPIV3 as Api } from 'openapi-types';
import {
  AFTER_ELEM,
  ALL,
  DEFINED,
  MAP_KEYS,
  MAP_VALS,
  NIL_TO_ARRAY,
  NONE,
  assign,
  contains,
  eachKey,
  find,
  getIn,
  mapKey,
  mergeDeep,
  must,
  pipe,
  select,
  setval,
  transform,
  upsert,
} from 'specter-ts';
import { expectType, id } from '../cases/fixtures.js';

declare const spec: Api.Document;
declare const operation: Api.OperationObject;
declare const method: Api.HttpMethods;
declare const isParameter: (value: object) => value is Api.ParameterObject;

expectType(select(['paths', MAP_KEYS], spec)).is<string[]>();
expectType(select(['paths', MAP_VALS, 'get', 'operationId', DEFINED], spec)).is<string[]>();
expectType(select(['paths', MAP_VALS, method, 'tags', ALL], spec)).is<string[]>();
expectType(select(['paths', MAP_VALS, eachKey('get', 'post'), 'summary', DEFINED], spec)).is<
  string[]
>();
expectType(select(['servers', ALL, 'url'], spec)).is<string[]>();
expectType(select(['parameters', ALL, isParameter, 'name'], operation)).is<string[]>();
expectType(
  select(
    ['responses', MAP_VALS, (response) => 'description' in response, 'description'],
    operation,
  ),
).is<string[]>();
expectType(getIn(spec, ['components', 'schemas', id])).is<
  Api.SchemaObject | Api.ReferenceObject | undefined
>();

expectType(setval(['info', 'version'], '2.0.0', spec)).is<Api.Document>();
expectType(setval(['info', 'contact', 'email'], id, spec)).is<Api.Document>();
expectType(transform(['paths', MAP_KEYS], (path) => `/v2${path}`, spec)).is<Api.Document>();
expectType(setval(['paths', mapKey('/pets')], '/animals', spec)).is<Api.Document>();
expectType(
  setval(['paths', MAP_VALS, DEFINED, 'get', DEFINED, 'deprecated'], true, spec),
).is<Api.Document>();
expectType(setval(['paths', must(id), DEFINED, method], NONE, spec)).is<Api.Document>();
expectType(
  setval(['components', 'schemas', 'Pet'], { type: 'object', required: ['name'] }, spec),
).is<Api.Document>();
expectType(setval(['servers', NIL_TO_ARRAY, AFTER_ELEM], { url: id }, spec)).is<Api.Document>();
expectType(setval(['tags', upsert({ name: 'pets' })], { name: 'pets' }, spec)).is<Api.Document>();
expectType(
  setval(['tags', NIL_TO_ARRAY, contains('internal')], true, operation),
).is<Api.OperationObject>();
expectType(
  setval(['responses', '404'], { description: 'Not found' }, operation),
).is<Api.OperationObject>();
expectType(
  setval(['parameters', find({ name: 'limit' }), 'required'], true, operation),
).is<Api.OperationObject>();
expectType(
  transform(
    ['components', 'securitySchemes'],
    assign({ token: { type: 'http', scheme: 'bearer' } }),
    spec,
  ),
).is<Api.Document>();
expectType(
  pipe(spec, mergeDeep({ info: { title: id, license: { name: 'MIT' } } })),
).is<Api.Document>();

// @ts-expect-error a missing operation would be created without its responses
setval(['paths', id, 'get', 'summary'], id, spec);
