// Every way in which a generated input may give another result today than in a release. `of` names the releases
// that gave `was` for the example. `covers` tells the inputs that may differ for this reason, and no others.

const DIGITS = String.raw`[\d., ]*\d`;

const AMOUNTS = [
  String.raw`-?\p{Sc} ?${DIGITS}`,
  String.raw`-?${DIGITS} ?[\p{Sc}%]`,
  String.raw`\((\p{Sc}${DIGITS}|\d*[., ]${DIGITS})\)`,
  String.raw`-?(\p{Sc} ?)?${DIGITS}[eE][+-]\d+`,
].map((pattern) => new RegExp(`^${pattern}$`, 'u'));

export const amountsAsNumbers = {
  title: 'collate sorts money, percentages, bracketed amounts and exponents as numbers',
  of: ['4c68633'],
  example: ({ core }) =>
    core.sortKeepingFixed(['$1,200', '9.5%', '$95', '3.6e-05', '($40.00)', '0.2'], { collate: 'en' }),
  was: ['0.2', '($40.00)', '$1,200', '$95', '3.6e-05', '9.5%'],
  is: ['($40.00)', '3.6e-05', '0.2', '9.5%', '$95', '$1,200'],
  covers: ({ keys }) => keys.some((key) => AMOUNTS.some((amount) => amount.test(key))),
};

export const unpinWhileFrozen = {
  title: 'unpinning a row of a frozen list moves nothing',
  of: ['4c68633'],
  example({ core }) {
    const view = new core.SortedView({ id: (n) => n });
    view.replace([1, 2, 3, 4, 5]);
    view.pin(3, 0);
    view.pin(4, 0);
    view.freeze();
    const before = view.slice();
    view.unpin(3);
    return String(view.slice()) === String(before);
  },
  was: false,
  is: true,
  /** Only the stories in which the release does move a row at such an unpin. */
  covers({ order, rows, changes }, { core }) {
    const view = new core.SortedView({ id: (row) => row.id, ...order });
    for (const row of rows) view.upsert(row);
    let isFrozen = false;
    return changes.some(({ type, ...fields }) => {
      if (type === 'freeze' || type === 'thaw') isFrozen = type === 'freeze';
      const before = view.slice();
      view[type](...Object.values(fields));
      return isFrozen && type === 'unpin' && view.slice().some((row, i) => row !== before[i]);
    });
  },
};

export const extremesOfAGrowingTable = {
  title: "a facet's minimum and maximum stay right as its table grows",
  of: ['40e4c97'],
  example({ core }) {
    const view = new core.FacetedView({ id: ([id]) => id, facets: { all: { value: ([, value]) => value } } });
    const ids = [0, 3, 0, 5, 6, 10, 10, 6, 0, 10];
    const values = [3, 2, 0, 2, 3, 3, 7, 0, 1, 6];
    ids.forEach((id, i) => view.upsert([id, values[i]]));
    return view.facets.all.overall.max;
  },
  was: 7,
  is: 6,
  /** The release may hang on such a story, so none is generated: see `withTotals`. */
  covers: () => false,
};

export const instanceForALeaf = {
  title:
    'in a collection too, an instance that replacer turns into a string or a small integer is the same as that',
  of: ['4c68633', '40e4c97'],
  example: ({ core }) => core.unique([new Date(5), 5], { replacer: Number }).length,
  was: 2,
  is: 1,
  /** No generated list holds an instance beside the leaf that stands in for it. */
  covers: () => false,
};
