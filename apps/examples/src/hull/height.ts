type Vector = readonly number[];

/** Positive if `point` is on the side from which the triangle looks counterclockwise, and 0 in its plane. */
export function height(point: Vector, triangle: readonly Vector[]): number {
  const offset = subtract(point, triangle[0]);
  return normal(triangle).reduce((sum, x, axis) => sum + x * offset[axis], 0);
}

export function normal([a, b, c]: readonly Vector[]): Vector {
  const [u, v] = [subtract(b, a), subtract(c, a)];
  return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
}

function subtract(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}
