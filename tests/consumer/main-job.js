/** Uses each operator and entry point once. The caller loads the modules, with `import` or `require`. */
// prettier-ignore
export function mainJob({ rxjs, operators, core, geometry }) {
  const collect = (values, operator) => {
    const results = [];
    rxjs.from(values).pipe(operator).subscribe((result) => results.push(result));
    return results;
  };
  const routes = [['SFO', 'JFK'], ['JFK', 'SFO'], ['JFK', 'SFO'], ['ORD', 'JFK'], ['SFO', 'JFK']];
  const upserts = [3, 1, 2].map((item) => ({ type: 'upsert', item }));
  const table = collect(routes.flat(), operators.frequencies()).at(-1);

  return {
    distinctUnordered: collect(routes, operators.distinctUnordered()).join(' '),
    distinctDeep: collect(routes, operators.distinctDeep()).join(' '),
    distinctUntilChangedUnordered: collect(routes, operators.distinctUntilChangedUnordered()).join(' '),
    distinctUntilChangedDeep: collect(routes, operators.distinctUntilChangedDeep()).join(' '),
    frequencies: table.top(2),
    heavyHitters: collect(routes.flat(), operators.heavyHitters({ top: 1, capacity: 3 })).at(-1),
    sortKeepingFixed: collect([[30, 99, 20, 100, 4]], operators.sortKeepingFixed({ fixed: [1] })),
    liveSort: collect([upserts, { type: 'pin', id: 3, index: 0 }], operators.liveSort({ id: (item) => item }))
      .map((page) => page.items),
    unique: core.unique([{ a: 1, b: 2 }, { b: 2, a: 1 }]),
    pointInTriangle: [[1, 1], [3, 3]].map((point) => geometry.pointInTriangle(point, [0, 0], [4, 0], [0, 4])),
    operatorsShareCore: table instanceof core.Frequencies,
  };
}

export const expectedResults = {
  distinctUnordered: 'SFO,JFK ORD,JFK',
  distinctDeep: 'SFO,JFK JFK,SFO ORD,JFK',
  distinctUntilChangedUnordered: 'SFO,JFK ORD,JFK SFO,JFK',
  distinctUntilChangedDeep: 'SFO,JFK JFK,SFO ORD,JFK SFO,JFK',
  frequencies: [
    ['JFK', 5],
    ['SFO', 4],
  ],
  heavyHitters: [{ key: 'JFK', min: 5, max: 5 }],
  sortKeepingFixed: [[4, 99, 20, 30, 100]],
  liveSort: [
    [1, 2, 3],
    [3, 1, 2],
  ],
  unique: [{ a: 1, b: 2 }],
  pointInTriangle: [true, false],
  operatorsShareCore: true,
};
