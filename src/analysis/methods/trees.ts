/** A rooted tree, as the trees that grow from its root. */
export type Tree = readonly Tree[];

export const nodesOf = (tree: Tree): number => tree.reduce((sum, branch) => sum + nodesOf(branch), 1);

/** The exact solution gives a tree the weight 1 / density. */
export const densityOf = (tree: Tree): number =>
  tree.reduce((product, branch) => product * densityOf(branch), nodesOf(tree));

/** Every multiset of `stock` with that many nodes in all. */
function forests(nodes: number, stock: readonly Tree[]): Tree[] {
  if (nodes === 0) return [[]];
  return stock.flatMap((first, i) =>
    nodesOf(first) > nodes ? [] : forests(nodes - nodesOf(first), stock.slice(i)).map((rest) => [first, ...rest]),
  );
}

/** Smaller trees first, and bushy ones before tall ones, as textbooks list the order conditions. */
export function treesUpTo(mostNodes: number): Tree[] {
  const trees: Tree[] = [];
  for (let nodes = 1; nodes <= mostNodes; nodes++) trees.push(...forests(nodes - 1, trees));
  return trees;
}
