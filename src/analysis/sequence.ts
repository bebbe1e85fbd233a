/** Numbers in (0, 1) that are the same on every call, so that an analysis is too. Lehmer's generator. */
export function sequence(): () => number {
  let state = 20_240_229;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
