// The JSON of a Frequencies, as [items, text, options]. Users store it, so add vectors freely but never edit one.

// prettier-ignore
export const frequenciesVectors = {
  'a table is a bare array of [key, count], in first-seen order': [
    [[], '[]'],
    ['banana', '[["b",1],["a",3],["n",2]]'],
    [[10, 9, 10, 1], '[[10,2],[9,1],[1,1]]'],
    [['z', 'ä', 'a', '__proto__'], '[["z",1],["ä",1],["a",1],["__proto__",1]]'],
  ],
  'keys that are JSON values survive': [
    [[1, '1', true, 'true', null, 0.5, 1], '[[1,2],["1",1],[true,1],["true",1],[null,1],[0.5,1]]'],
    [[[0, 1], [1, 0], [0, 1]], '[[[0,1],2],[[1,0],1]]'],
    [['\ud800', '\ud801'], '[["\\ud800",1],["\\ud801",1]]'],
  ],
  'a key is written as it was first seen': [
    [[{ b: 1, a: 2 }, { a: 2, b: 1 }], '[[{"b":1,"a":2},2]]'],
    [[['SFO', 'JFK'], ['JFK', 'SFO']], '[[["SFO","JFK"],2]]', { ignoreOrder: true }],
    [[[2, 1, 2], [1, 2]], '[[[2,1,2],2]]', { ignoreOrder: true, ignoreRepeats: true }],
    [['fig', 'kiwi', 'yam'], '[[3,2],[4,1]]', { key: (word) => word.length }],
  ],
  'a count is the sum of the weights, and a key of no weight is absent': [
    [[0.5, 0, 1234.25, 0.5], '[[0.5,1],[1234.25,1234.25]]', { weight: (amount) => amount }],
  ],
  'other keys lose what JSON.stringify loses, and stay separate entries': [
    [[undefined, NaN, Infinity, null, null], '[[null,1],[null,1],[null,1],[null,2]]'],
    [[-0, 0], '[[0,2]]'],
    [[new Date(0)], '[["1970-01-01T00:00:00.000Z",1]]'],
    [[new Set([1]), new Map([[1, 2]]), /a/, { a: undefined }], '[[{},1],[{},1],[{},1],[{},1]]'],
    [[Uint8Array.of(7, 8)], '[[{"0":7,"1":8},1]]'],
  ],
};
