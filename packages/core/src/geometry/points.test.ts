import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { intersectLineQuad, pointInTriangle, sameSide, sortByAngle } from './index.js';

/** A double as a multiple of the smallest one. */
function exact(value: number): bigint {
  let shift = 1074n;
  for (; !Number.isInteger(value); shift--) value *= 2;
  return BigInt(value) << shift;
}

const minus = (p: number[], q: number[]) => p.map((x, axis) => exact(x) - exact(q[axis]));
const dot = (u: bigint[], v: bigint[]) => u.reduce((sum, x, axis) => sum + x * v[axis], 0n);
const cross = ([x, y, z = 0n]: bigint[], [i, j, k = 0n]: bigint[]) => [
  y * k - z * j,
  z * i - x * k,
  x * j - y * i,
];
const absolute = (value: bigint) => (value < 0n ? -value : value);
const area = (a: number[], b: number[], c: number[]) => cross(minus(b, a), minus(c, a))[2];

/** Small integers are often in line; tenths are often nearly so; the rest overflow or underflow a product. */
const scales = [1, 0.1, 1e-60, 1e59, 1e-200, 1e200, Number.MIN_VALUE, 2 ** 1021];
const small = fc.integer({ min: -3, max: 3 });
const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
const coordinates = fc.constantFrom(
  ...scales.map((scale) => small.map((x) => x * scale)),
  fc.oneof(small, anyDouble),
);
const points = (dimension: number, minLength: number, maxLength = minLength) =>
  coordinates.chain((x) =>
    fc.array(fc.array(x, { minLength: dimension, maxLength: dimension }), { minLength, maxLength }),
  );

/** The cases that matter are a small share of those drawn. */
const thorough = { numRuns: 10 * (fc.readConfigureGlobal().numRuns ?? 100) };

describe('sameSide', () => {
  test('a point on the line is on both sides', () => {
    expect(sameSide([9, 9], [0, 1], [0, 0], [1, 1])).toBe(true);
    expect(sameSide([9, 9], [1, 0], [0, 0], [1, 1])).toBe(true);
  });

  test('an edge of no length separates nothing', () => {
    expect(sameSide([-1, -1], [1, 1], [0, 0], [0, 0])).toBe(true);
  });

  test('it sees a point one bit off the line', () => {
    const [above, below] = [
      [0.5, 0.5 + 2 ** -53],
      [0.5 + 2 ** -53, 0.5],
    ];
    expect(sameSide(above, below, [12, 12], [24, 24])).toBe(false);
  });

  test('it agrees with integer arithmetic at every scale', () => {
    fc.assert(
      fc.property(
        points(2, 4),
        ([p, q, a, b]) => sameSide(p, q, a, b) === area(a, b, p) * area(a, b, q) >= 0n,
      ),
      thorough,
    );
  });
});

describe('pointInTriangle', () => {
  test('a flat triangle is a segment or a point', () => {
    const onSegment = (p: number[]) => pointInTriangle(p, [0, 0], [4, 4], [2, 2]);
    expect(
      [
        [3, 3],
        [4, 4],
        [5, 5],
        [3, 2],
      ].map(onSegment),
    ).toEqual([true, true, false, false]);
    expect(pointInTriangle([1, 1], [1, 1], [1, 1], [1, 1])).toBe(true);
    expect(pointInTriangle([1, 2], [1, 1], [1, 1], [1, 1])).toBe(false);
  });

  test('a point is inside when it cuts the triangle into parts that add up to it', () => {
    fc.assert(
      fc.property(points(2, 4), ([p, a, b, c]) => {
        const edges = [
          [a, b],
          [b, c],
          [c, a],
        ];
        const whole = absolute(area(a, b, c));
        const expected = whole
          ? edges.reduce((sum, [from, to]) => sum + absolute(area(p, from, to)), 0n) === whole
          : edges.some(([from, to]) => area(p, from, to) === 0n && dot(minus(from, p), minus(to, p)) <= 0n);
        expect(pointInTriangle(p, a, b, c)).toBe(expected);
      }),
      thorough,
    );
  });
});

describe('intersectLineQuad', () => {
  const square = [
    [0, 0, 0],
    [2, 0, 0],
    [2, 2, 0],
    [0, 2, 0],
  ] as const;

  test.each([
    [1, 0.5],
    [0.5, 1],
    [1, 1],
    [2, 1],
    [0, 2],
  ])('it meets a square at %d, %d from either side', (x, y) => {
    expect(intersectLineQuad([x, y, 5], [x, y, 4], ...square)).toEqual([x, y, 0]);
    expect(intersectLineQuad([x, y, -5], [x, y, -4], ...square)).toEqual([x, y, 0]);
  });

  test('it misses one bit outside, alongside, and within the plane', () => {
    expect(intersectLineQuad([2 + 2 ** -51, 1, 1], [2 + 2 ** -51, 1, 2], ...square)).toBeUndefined();
    expect(intersectLineQuad([0, 1, 1], [1, 1, 1], ...square)).toBeUndefined();
    expect(intersectLineQuad([0, 1, 0], [1, 1, 0], ...square)).toBeUndefined();
  });

  test('a quad with a repeated corner is a triangle, and one of no area is missed', () => {
    const [a, b, c] = square;
    const through = (x: number, y: number) =>
      [
        [x, y, 1],
        [x, y, 2],
      ] as const;
    expect(intersectLineQuad(...through(1, 0.5), a, a, b, c)).toEqual([1, 0.5, 0]);
    expect(intersectLineQuad(...through(0.5, 1), a, b, c, c)).toBeUndefined();
    expect(intersectLineQuad(...through(1, 0), a, b, b, a)).toBeUndefined();
  });

  test('a bent quad has no gap along its fold', () => {
    expect(intersectLineQuad([1, 1, 1], [1, 1, 2], [0, 0, 0], [2, 0, 1e-9], [2, 2, 0], [0, 2, 1e-9])).toEqual(
      [1, 1, 0],
    );
  });

  test('the point is rounded once, as a division is', () => {
    const wall = (x: number) =>
      [
        [x, -1, -1],
        [x, 1, -1],
        [x, 1, 1],
        [x, -1, 1],
      ] as const;
    fc.assert(
      fc.property(
        fc.double({ min: 1e-9, max: 1, noNaN: true }),
        fc.double({ min: 1, max: 1e9, noNaN: true }),
        (x, run) => {
          expect(intersectLineQuad([0, 0, 0], [run, 1, -1], ...wall(x))).toEqual([x, x / run, -x / run]);
        },
      ),
    );
  });

  test('it agrees with meeting the plane in rationals, at every scale', () => {
    const hitTriangle = (p: number[], q: number[], a: number[], b: number[], c: number[]) => {
      const normal = cross(minus(b, a), minus(c, a));
      const direction = minus(q, p);
      const denominator = dot(normal, direction);
      const hit = p.map((x, axis) => exact(x) * denominator + dot(normal, minus(a, p)) * direction[axis]);
      const isWithin = ([from, to]: number[][]) => {
        const offset = hit.map((x, axis) => x - exact(from[axis]) * denominator);
        return dot(normal, cross(minus(to, from), offset)) * denominator >= 0n;
      };
      return denominator &&
        [
          [a, b],
          [b, c],
          [c, a],
        ].every(isWithin)
        ? hit.map((x) => x / denominator)
        : undefined;
    };
    fc.assert(
      fc.property(points(3, 6), ([p, q, a, b, c, d]) => {
        fc.pre(minus(p, q).some(Boolean));
        const expected = hitTriangle(p, q, a, b, c) ?? hitTriangle(p, q, a, c, d);
        const actual = intersectLineQuad(p, q, a, b, c, d);
        expect(actual?.length).toBe(expected?.length);
        expected?.forEach((x, axis) => {
          expect(absolute(exact(actual?.[axis] ?? 0) - x)).toBeLessThanOrEqual((absolute(x) >> 53n) + 1n);
        });
      }),
      thorough,
    );
  });
});

describe('sortByAngle', () => {
  test('it starts at the center, then goes counterclockwise from +x, nearer first', () => {
    const sorted = [
      [0, 0],
      [1, -0],
      [2, 0],
      [1, 1],
      [0, 1],
      [0, 2],
      [-1, 0],
      [-2, -0],
      [0, -1],
      [9, -1],
    ];
    fc.assert(
      fc.property(fc.shuffledSubarray(sorted, { minLength: sorted.length }), (list) => {
        expect(sortByAngle(new Set(list), { center: [0, 0] })).toEqual(sorted);
      }),
    );
  });

  test('it tells apart angles that atan2 cannot', () => {
    const [low, high] = [
      [2 ** 52, 2 ** 52 - 1],
      [2 ** 52 + 1, 2 ** 52],
    ];
    expect(Math.atan2(low[1], low[0])).toBe(Math.atan2(high[1], high[0]));
    expect(sortByAngle([high, low], { center: [0, 0] })).toEqual([low, high]);
  });

  test('the mean neither rounds nor overflows', () => {
    expect(
      sortByAngle([
        [0, 0.1],
        [1, 0.1],
        [5, 0.1],
      ]).map(([x]) => x),
    ).toEqual([5, 1, 0]);
    const far = Number.MAX_VALUE;
    expect(
      sortByAngle([
        [far, 0],
        [0, far],
        [far, far],
      ]),
    ).toEqual([
      [far, far],
      [0, far],
      [far, 0],
    ]);
  });

  test('no points give no points', () => expect(sortByAngle([])).toEqual([]));

  /** Sorts by a fraction that rises with the angle: how far round a diamond the ray is. */
  function model(list: number[][], offsetOf: (point: number[]) => bigint[]) {
    const keys = list.map((point, index) => {
      const [x, y] = offsetOf(point);
      const distance = absolute(x) + absolute(y);
      return { index, distance, around: y >= 0n ? distance - x : 3n * distance + x };
    });
    const order = (difference: bigint) => Math.sign(Number(difference));
    return keys
      .sort((a, b) => order(a.around * b.distance - b.around * a.distance) || order(a.distance - b.distance))
      .map(({ index }) => index);
  }

  test('around a center, it agrees with integer arithmetic at every scale, and is stable', () => {
    fc.assert(
      fc.property(points(2, 1, 12), ([center, ...list]) => {
        const sorted = sortByAngle(Object.freeze(list), { center });
        expect(sorted.map((point) => list.indexOf(point))).toEqual(
          model(list, (point) => minus(point, center)),
        );
      }),
      thorough,
    );
  });

  test('around the mean, it agrees with integer arithmetic at every scale, and is stable', () => {
    fc.assert(
      fc.property(points(2, 0, 12), (list) => {
        const offsetOf = (point: number[]) =>
          list.map((other) => minus(point, other)).reduce(([x, y], [i, j]) => [x + i, y + j]);
        expect(sortByAngle(list).map((point) => list.indexOf(point))).toEqual(model(list, offsetOf));
      }),
      thorough,
    );
  });
});

const [flat, solid] = [
  [0, 0],
  [0, 0, 0],
];

test.each<[string, ErrorConstructor, () => unknown]>([
  [
    'sameSide: q has length 3; it must be a point, [x, y].',
    RangeError,
    () => sameSide(flat, solid, flat, flat),
  ],
  [
    'sameSide: b[1] is NaN; it must be a finite number.',
    RangeError,
    () => sameSide(flat, flat, flat, [0, NaN]),
  ],
  [
    'pointInTriangle: p is an object; it must be a point, [x, y].',
    TypeError,
    () => pointInTriangle({ x: 0, y: 0 } as never, flat, flat, flat),
  ],
  [
    'pointInTriangle: c[0] is "1"; it must be a finite number.',
    TypeError,
    () => pointInTriangle(flat, flat, flat, ['1', 0] as never),
  ],
  [
    'intersectLineQuad: d has length 2; it must be a point, [x, y, z].',
    RangeError,
    () => intersectLineQuad(solid, [1, 1, 1], solid, solid, solid, flat),
  ],
  [
    'intersectLineQuad: q[2] is Infinity; it must be a finite number.',
    RangeError,
    () => intersectLineQuad(solid, [0, 0, Infinity], solid, solid, solid, solid),
  ],
  [
    'intersectLineQuad: p and q are the same point; pass two distinct points of the line.',
    RangeError,
    () => intersectLineQuad(solid, [0, -0, 0], solid, solid, solid, solid),
  ],
  ['sortByAngle: points is 5; it must be an iterable.', TypeError, () => sortByAngle(5 as never)],
  [
    'sortByAngle: points[1] has length 3; it must be a point, [x, y].',
    RangeError,
    () => sortByAngle([flat, solid]),
  ],
  [
    'sortByAngle: points[0] is undefined; it must be a point, [x, y].',
    TypeError,
    () => sortByAngle(new Array(1)),
  ],
  [
    'sortByAngle: center[0] is -Infinity; it must be a finite number.',
    RangeError,
    () => sortByAngle([], { center: [-Infinity, 0] }),
  ],
  [
    'sortByAngle: options is an array; it must be an object: { center: [x, y] }.',
    TypeError,
    () => sortByAngle([], flat as never),
  ],
])('%s', (message, Type, call) => {
  expect(call).toThrow(Type);
  expect(call).toThrow(message);
});
