/**
 * The groups of nodes that lie on a cycle together, in linear time. This is Gabow's algorithm for strongly connected
 * components. It keeps its own stack, because a chain can be longer than the call stack.
 */
export function cyclesIn<Node>(edges: Iterable<readonly [from: Node, to: Node]>): Node[][] {
  const successors = new Map<Node, Node[]>();
  for (const [from, to] of edges) (successors.get(from) ?? successors.set(from, []).get(from))?.push(to);

  const cycles: Node[][] = [];
  /** The nodes whose group is still open, and where in them each such group starts. */
  const [open, starts]: [Node[], number[]] = [[], []];
  /** A node's place in `open`, or infinity once its group is closed. */
  const places = new Map<Node, number>();
  const path: { node: Node; next: Iterator<Node> }[] = [];

  function reach(node: Node): void {
    const place = places.get(node);
    if (place === undefined) {
      places.set(node, open.length);
      starts.push(open.length);
      open.push(node);
      path.push({ node, next: (successors.get(node) ?? []).values() });
    } else while ((starts.at(-1) ?? 0) > place) starts.pop();
  }

  function leave(node: Node): void {
    path.pop();
    if (starts.at(-1) !== places.get(node)) return;
    const group = open.splice(starts.pop() ?? 0);
    for (const each of group) places.set(each, Number.POSITIVE_INFINITY);
    if (group.length > 1 || successors.get(node)?.includes(node)) cycles.push(group);
  }

  for (const root of successors.keys()) {
    reach(root);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.next.next();
      if (next.done) leave(step.node);
      else reach(next.value);
    }
  }
  return cycles;
}
