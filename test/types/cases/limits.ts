// Correct calls that do not compile, each beside the form that docs/types.md recommends.

import { ALL, NONE_ELEM, find, matching, nilToVal, setval } from 'specter-ts';

declare const post: { tags?: Set<string>; draft: { tags: Set<string> } };
// @ts-expect-error the Set gets its type before the path is known
setval(['tags', nilToVal(new Set()), NONE_ELEM], 'a', post);
setval(['tags', nilToVal(new Set<string>()), NONE_ELEM], 'a', post);
// @ts-expect-error the same inside a larger value
setval('draft', { tags: new Set() }, post);
setval('draft', { tags: new Set<string>() }, post);

enum Method {
  Get = 'get',
  Put = 'put',
}
declare const counts: Record<Method, number>[];
// @ts-expect-error the name of the field is a member of the enum
setval([find({ get: 1 }), 'put'], 2, counts);
setval([find({ [Method.Get]: 1 }), 'put'], 2, counts);
// @ts-expect-error the same in a pattern
setval([ALL, matching({ get: 1 }), 'get'], 2, counts);
setval([ALL, matching({ [Method.Get]: 1 }), Method.Get], 2, counts);
