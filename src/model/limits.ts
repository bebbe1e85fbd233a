/** Input past these is refused at once as `too-large`. `docs/limits.md` lists them. */
export const LIMITS = {
  fileCharacters: 20_000_000,
  fileNesting: 64,
  /** Compartments, parameters, formulas and flows together. */
  elements: 50_000,
  nameCharacters: 200,
  formulaCharacters: 50_000,
  /** Brackets, calls, powers, signs and conditions inside one another. */
  formulaNesting: 100,
  /** The longest path through a formula's tree, to which each term of a sum adds one. */
  formulaHeight: 1_200,
} as const;
